package dev.resolvent.machine.stack;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a manifest in a directory and then in each one above it. The outcome is {@link
 * Outcome#FOUND} if there is one, and {@link #found()} then has it.
 */
public class NearestManifest extends Frame<NearestManifest.State> {
  /** The frame's states. */
  protected enum State {
    ASK,
    ANSWERED
  }

  private @Nullable Url directory;
  private @Nullable Url asked;
  private @Nullable PackageFile found;

  /** With no first directory, it finds nothing. */
  public NearestManifest(@Nullable Url firstDirectory) {
    super(State.ASK);
    directory = firstDirectory;
  }

  /** The manifest to ask for in a directory. */
  protected Url manifestFor(Url directory) {
    return PackageFile.urlIn(directory);
  }

  /** The directory to look in after this one, or null to stop. */
  protected @Nullable Url above(Url directory) {
    return directory.parent();
  }

  /** Whether a manifest ends the search; this may throw instead. */
  protected boolean accepts(Url url, Manifest manifest) {
    return true;
  }

  /** Whether a malformed manifest ends the search with a warning, rather than the machine. */
  protected boolean isLenient() {
    return false;
  }

  /** The manifest that ended the search, or null. */
  public final @Nullable PackageFile found() {
    return found;
  }

  @Override
  protected final Move resume() {
    if (state() == State.ANSWERED) {
      Manifest manifest = manifest();
      if (manifest != null && accepts(requireNonNull(asked), manifest)) {
        found = new PackageFile(asked, manifest);
        return finish(Outcome.FOUND);
      }
      directory = isManifestBroken() ? null : above(requireNonNull(directory));
    }
    if (directory == null) return finish(Outcome.NOTHING);
    asked = manifestFor(directory);
    return isLenient()
        ? askManifestLeniently(asked, State.ANSWERED)
        : askManifest(asked, State.ANSWERED);
  }
}
