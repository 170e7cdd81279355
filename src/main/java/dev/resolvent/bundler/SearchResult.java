package dev.resolvent.bundler;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.subpath.match.Replacement;
import dev.resolvent.url.Url;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a search has come to. A search that finds nothing has no result, and the next rule is tried.
 */
sealed interface SearchResult {
  /**
   * A file that exists.
   *
   * @param url the file, with its links followed if the options say so
   * @param suffix the query and the fragment
   * @param nearest the nearest manifest above the file, if the search has come across it
   */
  record Found(Url url, String suffix, @Nullable PackageFile nearest) implements SearchResult {}

  /** A module that is no file, such as a built-in or the empty one. */
  record WithoutFile(Resolution resolution) implements SearchResult {
    static WithoutFile empty() {
      return new WithoutFile(Resolution.of(Replacement.EMPTY, Format.BUILTIN, null));
    }
  }

  /**
   * A package has refused the request. The error is not thrown yet, because {@code extensionAlias}
   * may still try the request with another extension.
   */
  record Refused(Supplier<ResolveException> error) implements SearchResult {}
}
