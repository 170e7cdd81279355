package dev.resolvent.node;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.map.PackageMap;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Manifests;
import dev.resolvent.node.packages.PackageScope;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * PACKAGE_RESOLVE: a built-in, what a package map gives, the parent's own package, or the nearest
 * in node_modules.
 */
final class PackageResolve extends Frame<Target> {
  private final String specifier;
  private final PackageSpecifier wanted;
  private final Url directory;
  private final NodeSettings options;

  PackageResolve(String specifier, Url parent, NodeSettings options) {
    this.specifier = specifier;
    // A package map may give any name to a package.
    this.wanted =
        options.packageMap() == null
            ? PackageSpecifier.parse(specifier, parent)
            : PackageSpecifier.split(specifier);
    this.directory = FileUrls.importer(specifier, parent);
    this.options = options;
  }

  @Override
  protected Move start() {
    // Only a pattern in "imports" can bring "node:fs" here, and it then counts as a package's name.
    Url builtin = specifier.startsWith("node:") ? null : options.builtins().find(specifier);
    if (builtin != null) return finish(new Target.Location(builtin, List.of()));
    PackageMap map = options.packageMap();
    if (map != null)
      return call(map.search(directory, wanted.name(), Known::new), this::enterMapped);
    return callOnce(PackageScope.FOR_IMPORT, directory, this::trySelf);
  }

  private Move enterMapped(Outcome<Url> home) {
    if (!home.isFound()) return finish(Target.NONE);
    return readManifest(
        PackageFile.urlIn(home.value()),
        file -> enter(home.value(), file.map(Manifests::checked).orElse(null), false));
  }

  /** PACKAGE_SELF_RESOLVE: only a package with {@code exports} can import itself. */
  private Move trySelf(Optional<PackageFile> scope) {
    Manifest own = scope.isEmpty() ? null : scope.get().manifest();
    if (own != null
        && wanted.name().equals(own.string("name"))
        && Exports.field(own, "exports") != null) {
      return enter(scope.get().directory(), own, false);
    }
    return call(
        new FindInstalledPackage(wanted.name(), directory, options.isEsm()), this::enterInstalled);
  }

  private Move enterInstalled(Outcome<FindInstalledPackage.Folder> installed) {
    if (installed.isFound())
      return enter(
          installed.value().directory(),
          installed.value().manifest(),
          installed.value().isFromYarn());
    // Plug'n'Play has given its own advice.
    if (installed.endsSearch()) return finish(Target.NONE);
    advise(
        () ->
            "No node_modules directory from "
                + directory
                + " upwards holds the package "
                + Text.quoted(wanted.name())
                + ".");
    return finish(Target.NONE);
  }

  private Move enter(Url home, @Nullable Manifest manifest, boolean isFromYarn) {
    if (!home.isDirectory())
      return finish(wanted.isMain() ? new Target.Location(home, List.of()) : Target.NONE);
    JsonValue exports = manifest == null ? null : Exports.field(manifest, "exports");
    if (exports != null) {
      return finish(
          Exports.resolve(
              PackageFile.urlIn(home), exports, wanted.subpath(), options.conditions()));
    }
    if (!wanted.isMain())
      return finish(new Target.Location(home.resolve(wanted.subpath()), List.of(), true));
    // Yarn's loader finds an entry point for import as it does for require.
    if (isFromYarn) return call(YarnPath.of("./", home), file -> finish(Target.of(file)));
    if (manifest == null && ClassicWebJars.includes(home))
      advise(() -> ClassicWebJars.advice(home));
    return finishWith(new LegacyMain(home, manifest == null ? null : manifest.string("main")));
  }

  @Override
  protected String rule() {
    return "package " + Text.quoted(wanted.name());
  }
}
