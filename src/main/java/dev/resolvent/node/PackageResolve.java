package dev.resolvent.node;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Locator;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PACKAGE_RESOLVE: a built-in, the parent's own package, or the nearest in node_modules. */
final class PackageResolve extends Locator<PackageResolve.State> {
  enum State {
    START,
    SCOPED,
    SEARCHED,
    TRIED_MAIN
  }

  private final String specifier;
  private final Url parent;
  private final Options options;
  private final PackageSpecifier wanted;
  private final PackageScope scope;
  private final InstalledPackage installed;
  private @Nullable LegacyMain main;

  PackageResolve(String specifier, Url parent, Options options) {
    super(State.START);
    this.specifier = specifier;
    this.parent = parent;
    this.options = options;
    this.wanted = PackageSpecifier.parse(specifier, parent);
    Url directory = FileUrls.importer(specifier, parent);
    this.scope = PackageScope.forImport(directory);
    this.installed = new InstalledPackage(wanted.name(), directory);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> {
        // Only a pattern in "imports" can bring a URL here, and it is then a package's name.
        Url builtin = specifier.startsWith("node:") ? null : options.builtins().find(specifier);
        yield builtin != null
            ? locate(new Target.Location(builtin, List.of()))
            : call(scope, State.SCOPED);
      }
      case SCOPED -> trySelf(scope.found());
      case SEARCHED ->
          outcome() == Outcome.FOUND
              ? enter(installed.directory(), installed.packageJson())
              : notInstalled();
      case TRIED_MAIN -> locate(requireNonNull(main).target());
    };
  }

  /** PACKAGE_SELF_RESOLVE: only a package with {@code exports} can import itself. */
  private Move trySelf(@Nullable PackageFile own) {
    boolean isSelf =
        own != null
            && wanted.name().equals(own.manifest().string("name"))
            && Exports.field(own.manifest(), "exports") != null;
    return own != null && isSelf
        ? enter(own.url().directory(), own.manifest())
        : call(installed, State.SEARCHED);
  }

  private Move enter(Url directory, @Nullable Manifest manifest) {
    JsonValue exports = manifest == null ? null : Exports.field(manifest, "exports");
    if (exports != null) {
      return locate(
          Exports.resolve(
              PackageFile.urlIn(directory), exports, wanted.subpath(), options.conditions()));
    }
    if (!wanted.isMain()) {
      return locate(new Target.Location(directory.resolve(wanted.subpath()), List.of(), true));
    }
    main = new LegacyMain(directory, manifest == null ? null : manifest.string("main"));
    return call(main, State.TRIED_MAIN);
  }

  private Move notInstalled() {
    advise(
        "No node_modules directory from "
            + parent.directory()
            + " upwards holds the package "
            + Text.quoted(wanted.name())
            + ".");
    return locate(Target.NONE);
  }

  @Override
  protected String rule() {
    return "package " + Text.quoted(wanted.name());
  }
}
