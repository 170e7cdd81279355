package dev.resolvent.scan.script;

import dev.resolvent.scan.token.Lexemes;

/** Turns the lines and columns of a scan back into offsets, in well-formed UTF-8. */
public final class LineCursor {
  private final byte[] source;
  private int offset;
  private int line = 1;
  private int column = 1;

  public LineCursor(byte[] source) {
    this.source = source;
  }

  /** The places must be asked for in the order of the text. */
  public int offsetOf(int wantedLine, int wantedColumn) {
    while (offset < source.length
        && (line < wantedLine || (line == wantedLine && column < wantedColumn))) {
      int first = source[offset] & 0xFF;
      boolean isBreak =
          first == '\n'
              || (first == '\r' && !Lexemes.startsWith(source, offset, source.length, "\r\n"))
              || Lexemes.isLineSeparator(source, offset, source.length);
      int length = first < 0x80 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
      offset += length;
      column = isBreak ? 1 : column + (length == 4 ? 2 : 1);
      if (isBreak) line++;
    }
    return offset;
  }
}
