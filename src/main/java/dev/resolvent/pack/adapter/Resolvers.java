package dev.resolvent.pack.adapter;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** One set of {@link ImportRules}, joined to a host. */
final class Resolvers implements ImportSearch {
  private final Resolver imports;
  private final @Nullable Resolver looseImports;
  private final Resolver requires;

  Resolvers(ImportRules rules, Host host) {
    Algorithm loose = rules.forLooseImport();
    this.imports = Resolver.of(rules.forImport(), host);
    this.looseImports = loose == null ? null : Resolver.of(loose, host);
    this.requires = Resolver.of(rules.forRequire(), host);
  }

  Resolver forImport() {
    return imports;
  }

  @Override
  public Resolution resolve(String specifier, Url parent, boolean isImport) {
    try {
      return (isImport ? imports : requires).resolve(specifier, parent);
    } catch (ResolveException e) {
      if (!isAbsence(e) || !isImport || looseImports == null) throw e;
      // The error of the strict rules explains a missing file better.
      return looseImports.tryResolve(specifier, parent).orElseThrow(() -> e);
    }
  }

  static boolean isAbsence(ResolveException e) {
    return e.code() == MODULE_NOT_FOUND || e.code() == UNSUPPORTED_DIR_IMPORT;
  }
}
