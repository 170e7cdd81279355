package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.pack.compile.SourceMappings.Position;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.TokenList;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Moves compiled code to the lines of its source. Only the space between tokens changes, and the
 * comments in it are dropped. Each engine then reports the source's lines by itself, to scripts, to
 * Java and to a debugger alike.
 */
final class LineKeeper {
  private static final Pattern INLINE_MAP =
      Pattern.compile(
          "//# sourceMappingURL=data:application/json[^,\\s]*;base64,([\\w+/=]*+)\\s*+");

  /** A line break after one of these never ends a statement, and never splits an operator. */
  private static final Set<String> OPENERS = Set.of("(", "[", "{", ",", ";", ":", "=>");

  /** After these, and before a call or an operator, a line break can change the meaning. */
  private static final Set<String> NEED_SAME_LINE =
      Set.of("return", "throw", "yield", "break", "continue", "async", "using", "accessor");

  private static final int MOST_LINES = 8 << 20;
  private static final int DEEPEST_INDENT = 120;

  /** A token, with the text before it. */
  private record Piece(String gap, String text, boolean mayStartLine) {}

  /** Says that a piece belongs at a place in the source. */
  private record Anchor(int piece, Position origin) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Anchor> anchors = new ArrayList<>();

  private LineKeeper(String code, SourceMappings mappings) {
    byte[] bytes = code.getBytes(UTF_8);
    TokenList tokens = new TokenList(bytes, 0, false);
    Position position = new Position(0, 0);
    int end = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String gap = new String(bytes, end, tokens.start(i) - end, UTF_8);
      String text = tokens.text(i);
      position = after(position, gap);
      Position origin = mappings.originOf(position);
      Piece piece = new Piece(gap, text, i == 0 || mayStartLine(tokens, i, gap));
      if (origin != null && origin.line() >= 0 && origin.line() < MOST_LINES)
        anchors.add(new Anchor(i, origin));
      pieces.add(piece);
      position = after(position, text);
      end = tokens.start(i) + text.getBytes(UTF_8).length;
    }
  }

  /** Code that does not end in an inline source map is returned as it is. */
  static String onSourceLines(Url file, String output) {
    int start = output.lastIndexOf("//# sourceMappingURL=");
    Matcher comment = INLINE_MAP.matcher(output).region(Math.max(start, 0), output.length());
    if (!comment.matches()) return output;
    try {
      String json = new String(Base64.getDecoder().decode(comment.group(1)), UTF_8);
      String mappings =
          JsonValue.parse(json) instanceof JsonObject map ? map.string("mappings") : null;
      if (mappings == null) throw new IllegalArgumentException("it has no mappings");
      return new LineKeeper(output.substring(0, start), new SourceMappings(mappings)).layOut();
    } catch (IllegalArgumentException e) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER,
          "Cannot compile " + file + ": the compiler's source map is malformed: " + e.getMessage(),
          e);
    }
  }

  private static boolean mayStartLine(TokenList tokens, int index, String gap) {
    String before = tokens.text(index - 1);
    if (gap.contains("\n") || OPENERS.contains(before)) return true;
    if (NEED_SAME_LINE.contains(before)) return false;
    if (tokens.is(index, ".") || tokens.is(index, "?.")) return !before.equals(".");
    boolean isOperand = tokens.isWord(index) || tokens.kind(index) == Token.STRING;
    return isOperand && !gap.isEmpty();
  }

  private static Position after(Position start, String text) {
    int lastBreak = text.lastIndexOf('\n');
    if (lastBreak < 0) return new Position(start.line(), start.column() + text.length());
    int breaks = (int) text.chars().filter(c -> c == '\n').count();
    return new Position(start.line() + breaks, text.length() - lastBreak - 1);
  }

  private String layOut() {
    StringBuilder code = new StringBuilder();
    List<Anchor> followed = longestRunInOrder(anchors);
    Position position = new Position(0, 0);
    Position wanted = position;
    for (int i = 0, next = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (next < followed.size() && followed.get(next).piece() == i) {
        wanted = followed.get(next++).origin();
      } else if (piece.text().endsWith(".") && isNext(followed, next, i + 1)) {
        // In a chain of calls, it is the name after the dot that has a place in the source.
        wanted = followed.get(next).origin();
      }
      String gap = i == 0 || piece.gap().isEmpty() ? "" : " ";
      if (wanted.line() > position.line() && piece.mayStartLine()) {
        int indent = Math.max(0, Math.min(wanted.column(), DEEPEST_INDENT));
        gap = "\n".repeat(wanted.line() - position.line()) + " ".repeat(indent);
      }
      code.append(gap).append(piece.text());
      position = after(after(position, gap), piece.text());
    }
    return code.append('\n').toString();
  }

  private static boolean isNext(List<Anchor> anchors, int next, int piece) {
    return next < anchors.size() && anchors.get(next).piece() == piece;
  }

  /**
   * The most anchors whose lines never go back. A compiler moves some code up, as it does a
   * constructor's parameter properties, and to follow that would push all that comes after it down.
   */
  private static List<Anchor> longestRunInOrder(List<Anchor> anchors) {
    // For each length, the anchor with the lowest line that ends a run of that length.
    int[] ends = new int[anchors.size()];
    int[] predecessors = new int[anchors.size()];
    int longest = 0;
    for (int i = 0; i < anchors.size(); i++) {
      int line = anchors.get(i).origin().line();
      int low = 0;
      for (int high = longest; low < high; ) {
        int middle = (low + high) >>> 1;
        if (anchors.get(ends[middle]).origin().line() <= line) low = middle + 1;
        else high = middle;
      }
      predecessors[i] = low == 0 ? -1 : ends[low - 1];
      ends[low] = i;
      longest = Math.max(longest, low + 1);
    }
    Anchor[] run = new Anchor[longest];
    for (int i = longest == 0 ? -1 : ends[longest - 1]; i >= 0; i = predecessors[i])
      run[--longest] = anchors.get(i);
    return List.of(run);
  }
}
