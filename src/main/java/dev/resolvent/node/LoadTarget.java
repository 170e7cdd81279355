package dev.resolvent.node;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.node.packages.Manifests;
import dev.resolvent.node.packages.Target;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * RESOLVE_ESM_MATCH: if what {@code exports} or {@code imports} chose is no file, the search ends.
 */
final class LoadTarget extends Finder<Url> {
  private final Target target;
  private final Url parent;

  LoadTarget(Target target, Url parent) {
    this.target = target;
    this.parent = parent;
  }

  /** LOAD_PACKAGE_EXPORTS. Returns null if the package has no {@code exports}. */
  static @Nullable Finder<Url> exportedBy(PackageFile owner, String subpath, NodeSettings options) {
    JsonValue exports = Exports.field(Manifests.checked(owner), "exports");
    if (exports == null) return null;
    Target target = Exports.resolve(owner.url(), exports, subpath, options.conditions());
    return new NamedRule<>("exports", new LoadTarget(target, owner.url()));
  }

  @Override
  protected Move start() {
    if (target instanceof Target.Invalid invalid) throw invalid.toException();
    if (target instanceof Target.Existing file) return found(file.url());
    if (!(target instanceof Target.Location location)) return deadEnd();
    Url file = FileUrls.checked(location.url(), parent);
    if (file.isDirectory()) {
      advise(() -> "The package maps it to the directory " + file + ".");
      return deadEnd();
    }
    return offer(file, location.conditions(), exists -> exists ? found(file) : deadEnd());
  }
}
