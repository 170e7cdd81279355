package dev.resolvent.graph;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * What each kind of failure means to a walk, sync or async. A method returns what the walk goes on
 * with, or throws what ends it. Code in Kotlin or Groovy can throw checked exceptions anywhere, so
 * each method takes any {@link Throwable}.
 */
final class WalkFailures {
  private WalkFailures() {}

  /** A module that cannot be read or scanned stays in the graph, with its error. */
  static Visit ofRead(Url module, @Nullable GraphPackage owner, Throwable thrown) {
    return Visit.unread(module, owner, HostFailures.unreadable(module, unlessFatal(thrown)));
  }

  /**
   * The search for a module's package passes over a manifest that cannot be read. Each import that
   * needs the manifest reports the failure.
   */
  static @Nullable Manifest ofManifest(Throwable thrown) {
    var unused = unlessFatal(thrown);
    return null;
  }

  /**
   * A resolver gives a code to every failure of the host, so one without a code is a fault of the
   * algorithm.
   */
  static ImportEdge ofImport(
      WalkOptions options, Url module, ScannedImport source, Throwable thrown) {
    if (HostFailures.unwrapped(thrown) instanceof ResolveException coded)
      return options.failed(module, source, coded);
    throw rethrow(HostFailures.unwrapped(thrown));
  }

  private static Throwable unlessFatal(Throwable thrown) {
    Throwable cause = HostFailures.unwrapped(thrown);
    if (cause instanceof Error error) throw error;
    return cause;
  }

  /**
   * Throws an exception as it is, even a checked one, so that the caller catches what its own code
   * threw.
   */
  @SuppressWarnings("unchecked")
  static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
