package dev.resolvent.scan.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;

/** All the tokens of a script, for a reader that must look ahead. Past either end lies END. */
public class TokenList {
  private static final int FIELDS = 4;

  private final byte[] source;
  private final BitSet lineStarts = new BitSet();
  private int[] fields = new int[256 * FIELDS];
  private int size;

  public TokenList(byte[] source, int from, boolean allowsJsx) {
    this.source = source;
    Tokenizer tokens = new Tokenizer(source, from, source.length, allowsJsx);
    for (; tokens.next() != Token.END; size++) {
      int at = size * FIELDS;
      if (at == fields.length) fields = Arrays.copyOf(fields, at * 2);
      fields[at] = tokens.kind();
      fields[at + 1] = tokens.start();
      fields[at + 2] = tokens.end();
      fields[at + 3] = tokens.depth();
      lineStarts.set(size, tokens.startsLine());
    }
  }

  private int field(int index, int field) {
    return index < 0 || index >= size ? 0 : fields[index * FIELDS + field];
  }

  public int size() {
    return size;
  }

  public int kind(int index) {
    return field(index, 0);
  }

  public int start(int index) {
    return field(index, 1);
  }

  public int end(int index) {
    return field(index, 2);
  }

  /** How many brackets are open after a token. */
  public int depth(int index) {
    return field(index, 3);
  }

  public boolean isWord(int index) {
    return Token.isWord(kind(index));
  }

  public boolean startsLine(int index) {
    return lineStarts.get(index);
  }

  public boolean is(int index, String ascii) {
    int end = end(index);
    return end - start(index) == ascii.length()
        && Lexemes.startsWith(source, start(index), end, ascii);
  }

  /** Whether a mark is the first half of an operator such as "&&" or "??". */
  public boolean isDoubled(int index) {
    return kind(index + 1) == kind(index) && start(index + 1) == start(index) + 1;
  }

  public String text(int index) {
    return new String(source, start(index), end(index) - start(index), UTF_8);
  }

  /** The index after a token, or after the whole of the brackets or the template that it opens. */
  public int after(int index) {
    int last = index;
    while (last < size && depth(last) > depth(index - 1)) last++;
    return last + 1;
  }
}
