package dev.resolvent.machine.stack;

import dev.resolvent.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the package.json in a directory, or else the nearest one above it. */
public class NearestManifest extends Frame<Optional<PackageFile>> {
  private final @Nullable Url firstDirectory;

  /** With no first directory, it finds nothing. */
  public NearestManifest(@Nullable Url firstDirectory) {
    this.firstDirectory = firstDirectory;
  }

  /** Asks for the manifest that a directory stands for. */
  protected Move read(Url directory, State<Optional<PackageFile>> next) {
    return readManifest(PackageFile.urlIn(directory), next);
  }

  /** The directory to look in after this one, or null to stop. */
  protected @Nullable Url above(Url directory) {
    return directory.parent();
  }

  /** Whether a manifest ends the search. This may also throw. */
  protected boolean accepts(PackageFile file) {
    return true;
  }

  @Override
  protected final Move start() {
    return lookIn(firstDirectory);
  }

  private Move lookIn(@Nullable Url directory) {
    if (directory == null) return finish(Optional.empty());
    return read(directory, file -> acceptOrGoUp(directory, file));
  }

  private Move acceptOrGoUp(Url directory, Optional<PackageFile> file) {
    return file.isPresent() && accepts(file.get()) ? finish(file) : lookIn(above(directory));
  }
}
