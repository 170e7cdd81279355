package dev.resolvent.pack.compile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code mappings} of a source map that has one source. Lines and columns count from 0. */
final class SourceMappings {
  record Position(int line, int column) {}

  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int HAS_MORE = 32;

  private final Map<Position, Position> origins = new HashMap<>();
  private final String text;
  private int at;

  /** Throws an {@link IllegalArgumentException} if the text is malformed. */
  SourceMappings(String text) {
    this.text = text;
    Position generated = new Position(0, 0);
    Position origin = new Position(0, 0);
    while (at < text.length()) {
      if (isAtSeparator()) {
        if (text.charAt(at++) == ';') generated = new Position(generated.line() + 1, 0);
        continue;
      }
      generated = new Position(generated.line(), generated.column() + nextNumber());
      if (isAtSeparator()) continue;
      nextNumber(); // Which source.
      origin = new Position(origin.line() + nextNumber(), origin.column() + nextNumber());
      origins.putIfAbsent(generated, origin);
      if (!isAtSeparator()) nextNumber(); // Which name.
    }
  }

  /** Where in the source the code that starts exactly here comes from. */
  @Nullable Position originOf(Position generated) {
    return origins.get(generated);
  }

  private boolean isAtSeparator() {
    return at == text.length() || text.charAt(at) == ',' || text.charAt(at) == ';';
  }

  /** Each digit has five bits, the lowest first, and the lowest bit of all is the sign. */
  private int nextNumber() {
    int bits = 0;
    for (int shift = 0; shift < Integer.SIZE && at < text.length(); shift += 5) {
      int digit = DIGITS.indexOf(text.charAt(at++));
      if (digit < 0) break;
      bits |= (digit % HAS_MORE) << shift;
      if (digit < HAS_MORE) return bits % 2 == 0 ? bits >>> 1 : -(bits >>> 1);
    }
    throw new IllegalArgumentException("it has no number before offset " + at);
  }
}
