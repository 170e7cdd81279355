package dev.resolvent.scan.token;

import static dev.resolvent.scan.token.Lexemes.find;
import static dev.resolvent.scan.token.Lexemes.skipSpace;
import static dev.resolvent.scan.token.Lexemes.skipWord;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognizes JSX elements, and skips their tags and text up to the code inside them. */
final class Jsx {
  private final byte[] source;
  private final int limit;
  private final Nesting nesting;

  /** The offset of the last closing tag of each name. Few sources need it, so it is made late. */
  private @Nullable Map<String, Integer> closingTags;

  Jsx(byte[] source, int limit, Nesting nesting) {
    this.source = source;
    this.limit = limit;
    this.nesting = nesting;
  }

  /**
   * Whether a "<" that stands where an expression may start opens an element. In TypeScript and
   * Flow it may also open the type parameters of a function.
   */
  boolean opensElement(int afterBracket) {
    int name = skipSpace(source, afterBracket, limit);
    int nameEnd = skipWord(source, name, limit);
    if (nameEnd == name) return at(name) == '>';
    if (at(name) >= '0' && at(name) <= '9') return false;
    if (isWord(name, "const")) return false;
    int next = skipSpace(source, nameEnd, limit);
    if (isWord(next, "extends")) {
      int after = at(skipSpace(source, skipWord(source, next, limit), limit));
      return after == '=' || after == '>' || after == '/';
    }
    return switch (at(next)) {
      // "<svg:path" has a namespace, and "<T: Bound" is Flow.
      case ':' -> skipWord(source, next + 1, limit) > next + 1 && isNamespaced(next + 1);
      case '>' -> !startsParameters(name, nameEnd, next + 1);
      case '/', '{', '.', '-', '<' -> true;
      default -> skipWord(source, next, limit) > next;
    };
  }

  private boolean isNamespaced(int localName) {
    int nameEnd = skipWord(source, localName, limit);
    int next = at(nameEnd);
    return next != ',' && !(next == '>' && startsParameters(localName, nameEnd, nameEnd + 1));
  }

  /** Tells {@code <T>(x: T) => x} from {@code <b>(text)</b>}. */
  private boolean startsParameters(int name, int nameEnd, int afterTag) {
    int parenthesis = afterTag;
    while (at(parenthesis) > 0 && at(parenthesis) <= ' ') parenthesis++;
    if (at(parenthesis) != '(') return false;
    for (int i = parenthesis; i < limit && source[i] != '<' && source[i] != '{'; i++) {
      if (source[i] == '=' && at(i + 1) == '>') return true;
    }
    if (closingTags == null) closingTags = findClosingTags(afterTag);
    return closingTags.getOrDefault(text(name, nameEnd), -1) < afterTag;
  }

  private Map<String, Integer> findClosingTags(int from) {
    Map<String, Integer> tags = new HashMap<>();
    for (int at = find(source, from, limit, "</"); at < limit; at = find(source, at, limit, "</")) {
      int name = at + 2;
      at = skipWord(source, name, limit);
      if (at(at) == ':') {
        name = at + 1;
        at = skipWord(source, name, limit);
      }
      // A source with more names than this is no real one, and must not fill the heap.
      if (tags.size() < 10_000) tags.put(text(name, at), name);
    }
    return tags;
  }

  /**
   * Skips markup until code resumes: after a brace or the bracket of type arguments, which is then
   * on top of the nesting, or after the outermost element.
   */
  int skipMarkup(int from) {
    int at = from;
    while (at < limit) {
      byte inside = nesting.top();
      if (inside == Nesting.JSX_TAG) at = stepInTag(at);
      else if (inside == Nesting.JSX_CHILDREN) at = stepInChildren(at);
      else break;
    }
    return Math.min(at, limit);
  }

  private int stepInTag(int from) {
    int at = skipSpace(source, from, limit);
    switch (at(at)) {
      case '"' -> at = find(source, at + 1, limit, "\"");
      case '\'' -> at = find(source, at + 1, limit, "'");
      case '{' -> nesting.push(Nesting.JSX_EXPRESSION);
      case '<' -> nesting.push(Nesting.TYPE_ARGUMENTS);
      case '=' -> {
        int value = skipSpace(source, at + 1, limit);
        if (at(value) != '<') return value;
        nesting.push(Nesting.JSX_TAG);
        at = value;
      }
      case '/' -> {
        nesting.pop();
        at = skipSpace(source, at + 1, limit);
      }
      case '>' -> {
        nesting.pop();
        nesting.push(Nesting.JSX_CHILDREN);
      }
      // No tag holds these, so this was code after all.
      case '(', ')', '[', ']', '}', ';', ',', '?', '|', '&' -> {
        nesting.pop();
        return at;
      }
      default -> {
        return Math.max(at + 1, skipWord(source, at, limit));
      }
    }
    return at + 1;
  }

  private int stepInChildren(int from) {
    int at = from;
    while (at < limit && source[at] != '<' && source[at] != '{') at++;
    if (at == limit) return at;
    if (source[at] == '{') {
      nesting.push(Nesting.JSX_EXPRESSION);
      return at + 1;
    }
    int next = skipSpace(source, at + 1, limit);
    if (at(next) != '/') {
      nesting.push(Nesting.JSX_TAG);
      return next;
    }
    nesting.pop();
    return find(source, next, limit, ">") + 1;
  }

  private boolean isWord(int start, String word) {
    int end = start + word.length();
    return Lexemes.startsWith(source, start, limit, word)
        && skipWord(source, end, limit) == end
        && at(end) != '-';
  }

  private int at(int offset) {
    return offset < limit ? source[offset] : 0;
  }

  private String text(int start, int end) {
    return new String(source, start, end - start, ISO_8859_1);
  }
}
