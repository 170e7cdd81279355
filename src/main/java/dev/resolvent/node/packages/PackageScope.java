package dev.resolvent.node.packages;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Memo;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NearestManifest;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.State;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** LOOKUP_PACKAGE_SCOPE: the nearest manifest above a module, short of a node_modules directory. */
public final class PackageScope extends NearestManifest {
  public static final Memo.Routine<Optional<PackageFile>> FOR_IMPORT =
      remembered(directory -> new PackageScope(directory, false, false));

  /** {@code require} never reads a package.json in the root of the file system. */
  public static final Memo.Routine<Optional<PackageFile>> FOR_REQUIRE =
      remembered(directory -> new PackageScope(directory, true, false));

  /** For a look-up that Node.js does not make, and which therefore must not fail. */
  public static final Memo.Routine<Optional<PackageFile>> LENIENT =
      remembered(directory -> new PackageScope(directory, false, true));

  private final boolean skipsRoot;
  private final boolean lenient;

  private PackageScope(Url directory, boolean skipsRoot, boolean lenient) {
    super(unlessBoundary(directory, skipsRoot));
    this.skipsRoot = skipsRoot;
    this.lenient = lenient;
  }

  private static @Nullable Url unlessBoundary(@Nullable Url directory, boolean skipsRoot) {
    if (directory == null || FilePaths.isNodeModules(directory)) return null;
    return skipsRoot && directory.parent() == null ? null : directory;
  }

  @Override
  protected @Nullable Url above(Url directory) {
    return unlessBoundary(directory.parent(), skipsRoot);
  }

  @Override
  protected Move read(Url directory, State<Optional<PackageFile>> next) {
    if (!lenient) return super.read(directory, next);
    return readManifest(PackageFile.urlIn(directory), next, this::giveUp);
  }

  private Move giveUp(ResolveException malformed) {
    warn(malformed);
    return finish(Optional.empty());
  }

  @Override
  protected boolean accepts(PackageFile file) {
    if (!lenient) Manifests.checked(file);
    return true;
  }

  @Override
  protected String rule() {
    return "package scope";
  }
}
