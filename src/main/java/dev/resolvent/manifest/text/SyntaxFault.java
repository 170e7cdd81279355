package dev.resolvent.manifest.text;

import java.util.regex.Pattern;

/**
 * The parts of a syntax error in JSON. It is the cause of the exception that the reader throws, for
 * those who word it in another way.
 */
public final class SyntaxFault extends Exception {
  /**
   * In Shift-JIS, GBK and Big5, a character's second byte can be that of a backslash. Read as
   * Windows-1252, such a character is one beyond ASCII with a backslash after it.
   */
  private static final Pattern SPLIT_CHARACTER =
      Pattern.compile("[\\u0080-\\u02DC\\u2013-\\u2122\\uFFFD]\\\\");

  private final String place;
  private final int offset;
  private final String complaint;
  private final String guess;

  SyntaxFault(String text, int offset, String complaint) {
    super(null, null, false, false);
    this.place = Text.place(text, offset);
    this.offset = offset;
    this.complaint = complaint;
    int lineEnd = text.indexOf('\n', offset);
    String line =
        text.substring(
            text.lastIndexOf('\n', offset - 1) + 1, lineEnd < 0 ? text.length() : lineEnd);
    this.guess =
        SPLIT_CHARACTER.matcher(line).find()
            ? ". If the file is saved in another encoding than UTF-8, such as Shift-JIS, that is the likely cause; save it as UTF-8"
            : "";
  }

  @Override
  public String getMessage() {
    return place + ": " + complaint + guess;
  }

  /** The message for a text that is a single line. */
  public String withinLine() {
    return "column " + (offset + 1) + ": " + complaint + guess;
  }

  /** The message for a file that is known not to be UTF-8. */
  String blamingEncoding() {
    return place
        + ": "
        + complaint
        + ". The file's encoding is not UTF-8, which is the likely cause; save it as UTF-8";
  }
}
