package dev.resolvent.machine.stack;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a large file was last parsed into. It never needs invalidating, because the result
 * is used again only if the host gives the same text. Threads may share it.
 *
 * @param <T> the type of what the text is parsed into
 */
public final class LastParsed<T> {
  private final BiFunction<Url, String, @Nullable T> parser;
  private @Nullable Url file;
  private @Nullable String text;
  private @Nullable T result;
  private @Nullable ResolveException fault;

  /** A {@link ResolveException} that the parser throws is remembered as its result is. */
  public LastParsed(BiFunction<Url, String, @Nullable T> parser) {
    this.parser = parser;
  }

  /** The lock keeps threads from each holding a copy of a large result. */
  public synchronized @Nullable T of(Url asked, String given) {
    if (!asked.equals(file) || !given.equals(text)) parse(asked, given);
    // A host tends to return the same string object again, and comparing that takes no time.
    text = given;
    if (fault != null) throw new ResolveException(fault.code(), String.valueOf(fault.getMessage()));
    return result;
  }

  private void parse(Url asked, String given) {
    file = null;
    text = null;
    result = null;
    fault = null;
    try {
      result = parser.apply(asked, given);
    } catch (ResolveException e) {
      fault = e;
    }
    file = asked;
  }
}
