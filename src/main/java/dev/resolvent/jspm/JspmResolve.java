package dev.resolvent.jspm;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The whole algorithm: the import map or a URL first, and otherwise a package look-up. */
final class JspmResolve extends Finder<Resolution> {
  private final ImportRequest asked;
  private final JspmSettings options;

  /**
   * The package whose configuration was the last to lead somewhere. It tells the result's format.
   */
  private @Nullable Boundary owner;

  JspmResolve(ImportRequest asked, JspmSettings options) {
    this.asked = asked;
    this.options = options;
  }

  @Override
  protected Move start() {
    String specifier = asked.specifier();
    options.importMap().warnings().forEach(this::warn);
    Target mapped = throughImportMap(specifier);
    if (mapped != null) return check(mapped);
    if (PercentEncoding.hasEncodedSeparator(specifier))
      throw asked.invalid("has an encoded '/' or '\\'");
    if (specifier.startsWith("#")) Imports.checkName(specifier, asked.parent());
    // A module with an opaque path, such as a data: URL, lies in no package.
    if (!asked.parent().hasRootedPath()) return locateFrom(null);
    return call(FindPackage.around(asked.parent(), options), this::locateFrom);
  }

  /**
   * Returns null for a bare specifier that has no entry, and for a built-in that needs a stand-in.
   */
  private @Nullable Target throughImportMap(String specifier) {
    Url url = options.importMap().tryResolve(specifier, asked.parent()).orElse(null);
    if (url == null || (needsStandIn(specifier) && url.equals(Url.tryParse(specifier))))
      return null;
    return new Target.Location(url, List.of());
  }

  private boolean needsStandIn(String specifier) {
    return CoreLibrary.isBuiltinUrl(specifier) && CoreLibrary.isNeeded(options.conditions());
  }

  private Move locateFrom(@Nullable Boundary own) {
    owner = own;
    if (!asked.specifier().startsWith("#"))
      return call(new LocatePackage(asked.specifier(), own), this::check);
    Manifest manifest = own == null ? null : own.manifest();
    if (own == null || manifest == null)
      throw Imports.outsidePackage(asked.specifier(), asked.parent());
    DirectoryKey key = DirectoryKey.find(manifest.get("imports"), asked.specifier());
    PackageFile scope =
        new PackageFile(
            own.manifestUrl(),
            key == null ? manifest : Manifest.of(Map.of("imports", key.asExactKey())));
    return call(
        new Imports(
            asked.specifier(),
            scope,
            options.conditions(),
            (specifier, unused) -> new LocatePackage(specifier, own)),
        target -> check(key == null ? target : key.complete(target, scope.url(), asked)));
  }

  private Move check(Target target) {
    return become(new CheckModule(target, owner, asked, options));
  }

  /** Locates a bare specifier, which is the import itself or a target of its {@code imports}. */
  private final class LocatePackage extends Frame<Target> {
    private final String specifier;
    private final @Nullable Boundary importer;

    LocatePackage(String specifier, @Nullable Boundary importer) {
      this.specifier = specifier;
      this.importer = importer;
    }

    @Override
    protected Move start() {
      Target mapped = throughImportMap(specifier);
      if (mapped != null) return finish(mapped);
      String bare = needsStandIn(specifier) ? CoreLibrary.standInFor(specifier) : specifier;
      return call(
          new ResolveDependency(new ImportRequest(bare, asked.parent()), importer, options),
          this::noteOwner);
    }

    private Move noteOwner(ResolveDependency.Located located) {
      owner = located.owner();
      return finish(located.target());
    }
  }
}
