package dev.resolvent.driver;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The candidates for an import, worked out only as far as they are consumed. The module is the
 * first that exists, which the caller decides; the only I/O asked for is reading manifests.
 *
 * <pre>{@code
 * Optional<Candidate> module = Candidates.of(bare, "./util", parent, this::manifestOrNull)
 *     .stream().filter(candidate -> exists(candidate.url())).findFirst();
 * }</pre>
 *
 * <p>Iterating throws {@link ResolveException} where the rules refuse the import.
 */
public final class Candidates implements Iterable<Candidate> {
  private final Algorithm algorithm;
  private final String specifier;
  private final Url parent;
  private final Host host;

  private Candidates(Algorithm algorithm, String specifier, Url parent, Host host) {
    this.algorithm = algorithm;
    this.specifier = specifier;
    this.parent = parent;
    this.host = host;
  }

  /** {@code manifests} returns the manifest at a URL, or null if there is none. */
  public static Candidates of(
      Algorithm algorithm,
      String specifier,
      Url parent,
      Function<Url, @Nullable Manifest> manifests) {
    return new Candidates(algorithm, specifier, parent, Host.of(manifests, url -> false));
  }

  /** Starts the resolution anew. */
  @Override
  public Iterator<Candidate> iterator() {
    CandidateCursor cursor = new CandidateCursor(algorithm.start(specifier, parent));
    return new Iterator<>() {
      private @Nullable Candidate ready;

      @Override
      public boolean hasNext() {
        if (ready == null) {
          ready = cursor.take(SyncRun.drive(cursor.skipLastCandidate(), host, StopAt.CANDIDATE));
        }
        return ready != null;
      }

      @Override
      public Candidate next() {
        if (!hasNext()) throw new NoSuchElementException();
        Candidate candidate = requireNonNull(ready);
        ready = null;
        return candidate;
      }
    };
  }

  /** The candidates as a lazy, sequential stream. */
  public Stream<Candidate> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Spliterator<Candidate> spliterator() {
    return Spliterators.spliteratorUnknownSize(
        iterator(), Spliterator.ORDERED | Spliterator.NONNULL);
  }
}
