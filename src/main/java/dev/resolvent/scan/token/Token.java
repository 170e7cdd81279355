package dev.resolvent.scan.token;

/**
 * The kinds of token. The kind of a punctuation mark is its own character, and {@code ?.} counts as
 * a dot. They are plain numbers so that one {@code switch} can take both marks and other kinds.
 */
public final class Token {
  public static final int END = 0;

  /** A string, or a template with no substitution. */
  public static final int STRING = -1;

  /** A number, a regular expression, or the end of a template or of a JSX element. */
  public static final int VALUE = -2;

  /** An operator of several characters, or the text of a template before a substitution. */
  public static final int OPERATOR = -3;

  /** A word that has no kind below. Any word after a dot is one too. */
  public static final int NAME = -4;

  public static final int IMPORT = -5;
  public static final int EXPORT = -6;
  public static final int REQUIRE = -7;
  public static final int MODULE = -8;
  public static final int EXPORTS = -9;
  public static final int FUNCTION = -10;
  public static final int NEW = -11;
  public static final int TYPEOF = -12;
  static final int TRY = -13;
  static final int OF = -14;
  static final int AWAIT = -15;

  /** A keyword such as {@code if}, whose parentheses are followed by a statement. */
  public static final int BEFORE_HEAD = -16;

  /** A keyword such as {@code else}, which is followed by a statement. */
  static final int BEFORE_STATEMENT = -17;

  /** A keyword such as {@code return}, which is followed by an expression. */
  static final int BEFORE_VALUE = -18;

  /** {@code break} or {@code continue}, which may be followed by a label. */
  static final int JUMP = -19;

  // The tokenizer takes note of these two, and reports them as names.
  static final int CLASS = -20;
  static final int ASYNC = -21;

  private Token() {}

  public static boolean isWord(int kind) {
    return kind <= NAME;
  }

  /** Whether a word can be a whole value, as a name can and {@code return} cannot. */
  public static boolean isValueWord(int kind) {
    return kind == NAME || kind == REQUIRE || kind == MODULE || kind == EXPORTS;
  }

  /** The kind of the word between two offsets. */
  static int ofWord(byte[] source, int start, int end) {
    int length = end - start;
    if (length < 2 || length > 10) return NAME;
    // No two of these words share their length, their first letter and their last.
    return switch (length << 16 | source[start] << 8 | source[end - 1]) {
      case 6 << 16 | 'i' << 8 | 't' -> kindIf(source, start, "import", IMPORT);
      case 6 << 16 | 'e' << 8 | 't' -> kindIf(source, start, "export", EXPORT);
      case 7 << 16 | 'r' << 8 | 'e' -> kindIf(source, start, "require", REQUIRE);
      case 6 << 16 | 'm' << 8 | 'e' -> kindIf(source, start, "module", MODULE);
      case 7 << 16 | 'e' << 8 | 's' -> kindIf(source, start, "exports", EXPORTS);
      case 8 << 16 | 'f' << 8 | 'n' -> kindIf(source, start, "function", FUNCTION);
      case 3 << 16 | 'n' << 8 | 'w' -> kindIf(source, start, "new", NEW);
      case 6 << 16 | 't' << 8 | 'f' -> kindIf(source, start, "typeof", TYPEOF);
      case 3 << 16 | 't' << 8 | 'y' -> kindIf(source, start, "try", TRY);
      case 2 << 16 | 'o' << 8 | 'f' -> kindIf(source, start, "of", OF);
      case 5 << 16 | 'a' << 8 | 't' -> kindIf(source, start, "await", AWAIT);
      case 2 << 16 | 'i' << 8 | 'f' -> kindIf(source, start, "if", BEFORE_HEAD);
      case 3 << 16 | 'f' << 8 | 'r' -> kindIf(source, start, "for", BEFORE_HEAD);
      case 5 << 16 | 'w' << 8 | 'e' -> kindIf(source, start, "while", BEFORE_HEAD);
      case 4 << 16 | 'w' << 8 | 'h' -> kindIf(source, start, "with", BEFORE_HEAD);
      case 2 << 16 | 'd' << 8 | 'o' -> kindIf(source, start, "do", BEFORE_STATEMENT);
      case 4 << 16 | 'e' << 8 | 'e' -> kindIf(source, start, "else", BEFORE_STATEMENT);
      case 5 << 16 | 'b' << 8 | 'k' -> kindIf(source, start, "break", JUMP);
      case 8 << 16 | 'c' << 8 | 'e' -> kindIf(source, start, "continue", JUMP);
      case 8 << 16 | 'd' << 8 | 'r' -> kindIf(source, start, "debugger", BEFORE_STATEMENT);
      case 4 << 16 | 'c' << 8 | 'e' -> kindIf(source, start, "case", BEFORE_VALUE);
      case 7 << 16 | 'd' << 8 | 't' -> kindIf(source, start, "default", BEFORE_VALUE);
      case 6 << 16 | 'd' << 8 | 'e' -> kindIf(source, start, "delete", BEFORE_VALUE);
      case 2 << 16 | 'i' << 8 | 'n' -> kindIf(source, start, "in", BEFORE_VALUE);
      case 10 << 16 | 'i' << 8 | 'f' -> kindIf(source, start, "instanceof", BEFORE_VALUE);
      case 6 << 16 | 'r' << 8 | 'n' -> kindIf(source, start, "return", BEFORE_VALUE);
      case 5 << 16 | 't' << 8 | 'w' -> kindIf(source, start, "throw", BEFORE_VALUE);
      case 4 << 16 | 'v' << 8 | 'd' -> kindIf(source, start, "void", BEFORE_VALUE);
      case 5 << 16 | 'y' << 8 | 'd' -> kindIf(source, start, "yield", BEFORE_VALUE);
      case 6 << 16 | 's' << 8 | 'h' -> kindIf(source, start, "switch", BEFORE_HEAD);
      case 5 << 16 | 'c' << 8 | 'h' -> kindIf(source, start, "catch", BEFORE_HEAD);
      case 5 << 16 | 'c' << 8 | 's' -> kindIf(source, start, "class", CLASS);
      case 5 << 16 | 'a' << 8 | 'c' -> kindIf(source, start, "async", ASYNC);
      default -> NAME;
    };
  }

  private static int kindIf(byte[] source, int start, String word, int kind) {
    return Lexemes.startsWith(source, start, source.length, word) ? kind : NAME;
  }
}
