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

  /**
   * In Shift-JIS, GBK and Big5, a character's second byte can be that of a backslash. Read as
   * Windows-1252, such a character is one beyond ASCII with a backslash after it.
   */
  private static final Pattern SPLIT_CHARACTER =
      Pattern.compile("[\\u0080-\\u02DC\\u2013-\\u2122\\uFFFD]\\\\");

  private static final String OTHER_ENCODING =
      " saved in another encoding than UTF-8, such as Shift-JIS, that is the likely cause; save it as UTF-8";

  private SyntaxErrors() {}

  static String blamingEncoding(String message) {
    int guess = message.indexOf(". If the file is" + OTHER_ENCODING);
    return (guess < 0 ? message : message.substring(0, guess))
        + ". The file's encoding is not UTF-8, which is the likely cause; save it as UTF-8";
  }

  static String explain(String text, JsonProcessingException error) {
    JsonLocation location = error.getLocation();
    int offset = (int) Math.max(0, Math.min(location.getCharOffset(), text.length()));
    if (error instanceof JsonEOFException || error.getOriginalMessage().contains("end-of-input")) {
      return at(text, location, "the text ends before the JSON value does");
    }
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    if (CONFLICT_MARKER.matcher(text).region(lineStart, text.length()).lookingAt()) {
      return at(text, lineStart, "a merge-conflict marker is left in the file");
    }
    if (text.startsWith("//", offset) || text.startsWith("/*", offset)) {
      return at(text, offset, "JSON does not allow comments");
    }
    if (error.getOriginalMessage().contains("CTRL-CHAR")) {
      return at(
          text,
          offset,
          "JSON does not allow a control character, such as a line break in a string");
    }
    int before = offset - 1;
    while (before >= 0 && text.charAt(before) <= ' ') before--;
    if (text.startsWith(",", before)
        && (text.startsWith("}", offset) || text.startsWith("]", offset))) {
      return at(text, before, "JSON does not allow a trailing comma");
    }
    return at(text, offset, PARSER_DETAIL.matcher(error.getOriginalMessage()).replaceAll(""));
  }

  static String at(String text, JsonLocation location, String cause) {
    return at(text, (int) Math.max(0, Math.min(location.getCharOffset(), text.length())), cause);
  }

  private static String at(String text, int offset, String cause) {
    int lineEnd = text.indexOf('\n', offset);
    String line =
        text.substring(
            text.lastIndexOf('\n', offset - 1) + 1, lineEnd < 0 ? text.length() : lineEnd);
    String guess = SPLIT_CHARACTER.matcher(line).find() ? ". If the file is" + OTHER_ENCODING : "";
    return Text.place(text, offset) + ": " + cause + guess;
  }
}
