package dev.resolvent.machine.stack;

import static java.util.Objects.requireNonNull;

import dev.resolvent.url.Url;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the package.json in a directory, or else the nearest one above it. */
public class NearestManifest extends Frame<Optional<PackageFile>> {
  /** This search, for {@link #callOnce}. */
  public static final Memo.Routine<Optional<PackageFile>> ANY = remembered(NearestManifest::new);

  private final State<Optional<PackageFile>> acceptOrGoUp = new AcceptOrGoUp();
  private @Nullable Url directory;

  /** With no first directory, it finds nothing. */
  public NearestManifest(@Nullable Url firstDirectory) {
    this.directory = firstDirectory;
  }

  /** Lets a resolver cache a search for each directory, since nearly every import needs it. */
  protected static Memo.Routine<Optional<PackageFile>> remembered(
      Function<Url, NearestManifest> searchFrom) {
    return new Memo.Routine<>() {
      @Override
      public NearestManifest frameFor(Url directory) {
        return searchFrom.apply(directory);
      }

      @Override
      public long weigh(Optional<PackageFile> file) {
        // The manifest is the host's, and counts against the host's budget.
        return 50;
      }
    };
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
    return directory == null ? finish(Optional.empty()) : read(directory, acceptOrGoUp);
  }

  /** Half of all questions end here. A lambda would be slow to make while the JIT warms up. */
  private final class AcceptOrGoUp implements State<Optional<PackageFile>> {
    @Override
    public Move resume(Optional<PackageFile> file) {
      if (file.isPresent() && accepts(file.get())) return finish(file);
      directory = above(requireNonNull(directory));
      return start();
    }
  }
}
