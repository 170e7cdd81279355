package dev.resolvent.manifest.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.util.regex.Pattern;

/** Says what is wrong with JSON text in the words of someone who edits it. */
final class SyntaxErrors {
  private static final Pattern CONFLICT_MARKER = Pattern.compile("<{7}|={7}|>{7}|\\|{7}");

  /**
   * Matches the part of Jackson's messages that advises on its settings, which our users cannot
   * change.
   */
  private static final Pattern PARSER_DETAIL =
      Pattern.compile(
          " \\(code [^)]*\\)|(: enable `| \\((for|start marker|not recognized) ).*",
          Pattern.DOTALL);

  private SyntaxErrors() {}

  static SyntaxFault explain(String text, JsonProcessingException error) {
    JsonLocation location = error.getLocation();
    int offset = (int) Math.max(0, Math.min(location.getCharOffset(), text.length()));
    if (error instanceof JsonEOFException || error.getOriginalMessage().contains("end-of-input")) {
      return at(text, location, "the text ends before the JSON value does");
    }
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    if (CONFLICT_MARKER.matcher(text).region(lineStart, text.length()).lookingAt()) {
      return new SyntaxFault(text, lineStart, "a merge-conflict marker is left in the file");
    }
    if (text.startsWith("//", offset) || text.startsWith("/*", offset)) {
      return new SyntaxFault(text, offset, "JSON does not allow comments");
    }
    if (error.getOriginalMessage().contains("CTRL-CHAR")) {
      return new SyntaxFault(
          text,
          offset,
          "JSON does not allow a control character, such as a line break in a string");
    }
    int before = offset - 1;
    while (before >= 0 && text.charAt(before) <= ' ') before--;
    if (text.startsWith(",", before)
        && (text.startsWith("}", offset) || text.startsWith("]", offset))) {
      return new SyntaxFault(text, before, "JSON does not allow a trailing comma");
    }
    return new SyntaxFault(
        text, offset, PARSER_DETAIL.matcher(error.getOriginalMessage()).replaceAll(""));
  }

  static SyntaxFault at(String text, JsonLocation location, String cause) {
    return new SyntaxFault(
        text, (int) Math.max(0, Math.min(location.getCharOffset(), text.length())), cause);
  }
}
