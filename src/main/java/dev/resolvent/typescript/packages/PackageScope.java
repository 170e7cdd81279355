package dev.resolvent.typescript.packages;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Finds the nearest package.json. Unlike Node.js, tsc does not stop at a node_modules. */
public final class PackageScope extends WalkUp {
  private @Nullable ReadManifest last;

  public PackageScope(Url directory) {
    super(directory);
  }

  @Override
  protected Frame<?> visit(Url directory) {
    last = new ReadManifest(directory);
    return last;
  }

  public @Nullable PackageFile found() {
    return last == null ? null : last.found();
  }

  /** The package's {@code type}, if there is a package and that is a string. */
  public @Nullable String type() {
    PackageFile owner = found();
    return owner == null ? null : owner.manifest().string("type");
  }

  @Override
  protected String rule() {
    return "package scope";
  }
}
