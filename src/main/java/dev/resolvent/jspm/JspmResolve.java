package dev.resolvent.jspm;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Imports;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.Replacement;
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
    if (mapped instanceof Target.Location location && isPlainRelative(location.url())) {
      return call(FindPackage.around(asked.parent(), options), own -> checkWithin(own, mapped));
    }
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

  /**
   * Whether a {@code browser} object could replace this target of a relative import. On a server
   * that is no CDN, the search for the package would cost a request for each directory.
   */
  private boolean isPlainRelative(Url target) {
    Url parent = asked.parent();
    return BrowserObject.counts(options)
        && asked.specifier().startsWith(".")
        && (parent.isFile() || options.onCdn(parent) != null)
        && target.equals(parent.resolve(asked.specifier()));
  }

  private Move checkWithin(Boundary own, Target target) {
    owner = own;
    return replaceAndCheck(target);
  }

  private boolean needsStandIn(String specifier) {
    return CoreLibrary.isBuiltinUrl(specifier) && CoreLibrary.isNeeded(options.conditions());
  }

  private Move locateFrom(@Nullable Boundary own) {
    owner = own;
    BrowserObject browser = BrowserObject.of(own, options);
    Replacement renamed = browser == null ? null : browser.forName(asked.specifier());
    if (browser != null && renamed != null) return follow(renamed, browser.owner());
    if (!asked.specifier().startsWith("#"))
      return call(new LocatePackage(asked.specifier(), own), this::replaceAndCheck);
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
        target -> replaceAndCheck(key == null ? target : key.complete(target, scope.url(), asked)));
  }

  private Move replaceAndCheck(Target target) {
    BrowserObject browser = BrowserObject.of(owner, options);
    Url file =
        target instanceof Target.Existing existing
            ? existing.url()
            : target instanceof Target.Location location ? location.url() : null;
    if (browser == null || file == null) return check(target);
    Replacement replacement = browser.forFile(file);
    return replacement == null ? check(target) : follow(replacement, browser.owner());
  }

  /** A replacement is not replaced in turn, so no loop can form. */
  private Move follow(Replacement replacement, Boundary declarer) {
    String specifier = replacement.specifier();
    if (specifier == null) return check(new Target.Location(Replacement.EMPTY, List.of()));
    if (!specifier.startsWith("."))
      return call(new LocatePackage(specifier, declarer), this::check);
    Finder<Url> search = LegacyEntry.subpath(declarer, specifier, asked);
    return call(
        new NamedRule<>("browser field", replacement.key(), search),
        file -> check(Target.of(file)));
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
