package dev.resolvent.jspm;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bare specifier: the importer's own name, or else a dependency; then the subpath within it. */
final class ResolveDependency extends Frame<ResolveDependency.Located> {
  /** Where the specifier leads, and the package that it named. A built-in has no package. */
  record Located(Target target, @Nullable Boundary owner) {}

  private final ImportRequest asked;
  private final PackageSpecifier wanted;
  private final @Nullable Boundary importer;
  private final JspmSettings options;

  ResolveDependency(ImportRequest asked, @Nullable Boundary importer, JspmSettings options) {
    this.asked = asked;
    this.wanted = PackageSpecifier.parse(asked.specifier(), asked.parent());
    this.importer = importer;
    this.options = options;
  }

  @Override
  protected Move start() {
    String name = wanted.name();
    Dependency declared = importer == null ? null : Dependency.declared(name, importer);
    if (importer != null && name.equals(importer.string("name"))) {
      // Without exports, Node.js lets only an installed package find itself, in node_modules.
      if (importer.exports() != null || (declared == null && importer.cdn() != null)) {
        return enter(importer);
      }
    }
    if (declared instanceof Dependency.Published published) return choose(published);
    if (!options.pins().containsKey(name)) {
      if (declared instanceof Dependency.Linked linked) return open(linked.directory());
      if (declared instanceof Dependency.Unusable unusable) {
        throw unusable.toException(name, declarer());
      }
      Url builtin = Builtins.OF_NODE.find(asked.specifier());
      if (builtin != null) {
        return CoreLibrary.isNeeded(options.conditions())
            ? resolveInstead(CoreLibrary.standInFor(asked.specifier()))
            : finish(new Located(new Target.Location(builtin, List.of()), null));
      }
    }
    return choose(new Dependency.Published(name, Dependency.LATEST));
  }

  private Move resolveInstead(String specifier) {
    return finishWith(
        new ResolveDependency(new ImportRequest(specifier, asked.parent()), importer, options));
  }

  private Url declarer() {
    return importer == null || importer.manifest() == null
        ? asked.parent()
        : importer.manifestUrl();
  }

  private Move choose(Dependency.Published published) {
    if (!PackageNames.isPackage(published.name())) {
      throw PackageSpecifier.invalid(asked.specifier(), asked.parent());
    }
    return call(
        new ChooseVersion(
            published, options.cdnFor(published.name(), importer), declarer(), options),
        this::open);
  }

  private Move open(Url directory) {
    return call(FindPackage.at(asked.checkReach(asked.parent(), directory), options), this::enter);
  }

  private Move enter(Boundary entered) {
    JsonValue exports = entered.exports();
    // Packages that hold only types export nothing, and JSPM makes them empty modules.
    if (JsonObject.EMPTY.equals(exports) && !wanted.name().equals(CoreLibrary.NAME)) {
      return resolveInstead(CoreLibrary.EMPTY);
    }
    if (exports != null) return finish(new Located(exported(entered, exports), entered));
    return call(
        wanted.isMain()
            ? LegacyEntry.main(entered, options.conditions())
            : LegacyEntry.subpath(entered, wanted.subpath(), asked),
        file -> finish(new Located(Target.of(file), entered)));
  }

  private Target exported(Boundary entered, JsonValue exports) {
    Url manifest = entered.manifestUrl();
    DirectoryKey key = DirectoryKey.find(exports, wanted.subpath());
    Target target =
        Exports.resolve(
            manifest,
            key == null ? exports : key.asExactKey(),
            wanted.subpath(),
            options.conditions());
    return key == null ? target : key.complete(target, manifest, asked);
  }

  @Override
  protected String rule() {
    return "package " + Text.quoted(wanted.name());
  }
}
