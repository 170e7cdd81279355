package dev.resolvent.scan.token;

import dev.resolvent.manifest.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the tokens of JavaScript, TypeScript or JSX. Comments, regular expressions, and the
 * text of templates and JSX are skipped, so nothing in them is taken for code.
 *
 * <p>A slash or a "<" means one thing after a value and another where an expression may start. The
 * tokenizer tells the two apart by the previous token and by the kind of bracket that it closed. It
 * never goes back, allocates nothing for a token, and accepts any bytes.
 */
public final class Tokenizer {
  private final byte[] source;
  private final int limit;
  private final Nesting nesting = new Nesting();
  private final @Nullable Jsx jsx;

  private int kind = ';';
  private int start;
  private int end;
  private int previousKind;
  private int previousEnd;
  private boolean isAfterValue;

  /** A regular expression was not closed before this offset, so no other is looked for. */
  private int slashesDivideUntil;

  /** Reads the UTF-8 between two offsets. With JSX, {@code <T>value} cannot be a cast. */
  public Tokenizer(byte[] source, int from, int limit, boolean allowsJsx) {
    this.source = source;
    this.limit = limit;
    this.jsx = allowsJsx ? new Jsx(source, limit, nesting) : null;
    boolean hasShebang = Lexemes.startsWith(source, from, limit, "#!");
    end = hasShebang ? Lexemes.lineEnd(source, from, limit) : from;
  }

  /** The {@link Token kind} of the current token. */
  public int kind() {
    return kind;
  }

  public int previousKind() {
    return previousKind;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int previousEnd() {
    return previousEnd;
  }

  /** How many brackets are open after the current token. */
  public int depth() {
    return nesting.depth();
  }

  public boolean isInTryBlock() {
    return nesting.isInTryBlock();
  }

  public boolean startsLine() {
    return Lexemes.hasLineBreak(source, previousEnd, start);
  }

  /** Whether the current token is spelled like this. */
  public boolean is(String ascii) {
    return end - start == ascii.length() && Lexemes.startsWith(source, start, end, ascii);
  }

  public String text() {
    return Text.decode(Arrays.copyOfRange(source, start, end), StandardCharsets.UTF_8);
  }

  /** The value of the current token, which is a {@link Token#STRING}. */
  public String stringValue() {
    return StringLiterals.value(source, start, end);
  }

  /** Tells the tokenizer that the current token cannot be divided, as a specifier cannot. */
  public void endStatement() {
    isAfterValue = false;
  }

  /** Moves to the next token, and returns its kind. */
  public int next() {
    previousKind = kind;
    previousEnd = end;
    start = Lexemes.skipSpace(source, end, limit);
    if (start == limit) {
      end = limit;
      kind = Token.END;
      return kind;
    }
    byte c = source[start];
    end = start + 1;
    boolean isWord =
        (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' || c < 0;
    kind = isWord ? readWord() : readOther(c);
    return kind;
  }

  private int readWord() {
    end = Lexemes.skipWord(source, end, limit);
    int word = previousKind == '.' ? Token.NAME : Token.ofWord(source, start, end);
    // Minifiers use "of" as a name. It is a keyword only after the variable of a loop.
    if (word == Token.OF && !(isAfterValue && nesting.top() == Nesting.HEAD)) word = Token.NAME;
    if (word == Token.AWAIT && previousKind == Token.BEFORE_HEAD) word = Token.BEFORE_HEAD;
    isAfterValue = word >= Token.FUNCTION;
    return word;
  }

  private int readOther(byte c) {
    return switch (c) {
      case '"', '\'' -> readString(c);
      case '`' -> readTemplateText(Token.STRING);
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> readNumber();
      case '#' -> {
        end = Lexemes.skipWord(source, end, limit);
        yield value(Token.NAME);
      }
      case '(' -> open(c, previousKind == Token.BEFORE_HEAD ? Nesting.HEAD : Nesting.PARENTHESES);
      case '[' -> open(c, Nesting.SQUARE);
      case '{' -> open(c, kindOfBrace());
      case ')', ']' -> closeBracket(c);
      case '}' -> closeBrace();
      case '/' -> readSlash();
      case '<' -> readLessThan();
      case '>' -> readGreaterThan();
      case '.' -> take("..") ? operator(Token.OPERATOR) : operator('.');
      case '?' -> operator(isAt(end, '.') && !isDigitAt(end + 1) && take(".") ? '.' : '?');
      case '=' -> operator(isAt(end, '>') && take(">") ? Token.OPERATOR : '=');
      case '+', '-' -> {
        if (!isAt(end, c)) yield operator(c);
        end++;
        yield prefixOrPostfix(Token.OPERATOR);
      }
      // After a value, "!" is TypeScript's assertion that the value is not null.
      case '!' -> prefixOrPostfix(c);
      default -> operator(c);
    };
  }

  private int value(int token) {
    isAfterValue = true;
    return token;
  }

  private int operator(int token) {
    isAfterValue = false;
    return token;
  }

  private int prefixOrPostfix(int token) {
    isAfterValue = isAfterValue && !startsLine();
    return token;
  }

  private int readString(byte quote) {
    end = Lexemes.stringEnd(source, start, limit);
    if (!isAt(end, quote)) return value(Token.VALUE);
    end++;
    return value(Token.STRING);
  }

  private int readTemplateText(int kindIfClosed) {
    end = Lexemes.templateTextEnd(source, end, limit);
    if (take("`")) return value(kindIfClosed);
    return take("${") ? open(Token.OPERATOR, Nesting.SUBSTITUTION) : value(Token.VALUE);
  }

  private int readNumber() {
    end = Lexemes.skipWord(source, end, limit);
    if (isAt(end, '.')) end = Lexemes.skipWord(source, end + 1, limit);
    return value(Token.VALUE);
  }

  private int open(int token, byte bracket) {
    nesting.push(bracket);
    return operator(token);
  }

  /** Where a brace could open either a block or an object, as after a colon, it opens a block. */
  private byte kindOfBrace() {
    return switch (previousKind) {
      case Token.TRY -> Nesting.TRY_BLOCK;
      case '(', '[', ',', '=', '?', '|', '&', '+', '-', '*', '/', '!' ->
          isAfterValue ? Nesting.BLOCK : Nesting.OBJECT;
      default -> Nesting.BLOCK;
    };
  }

  private int closeBracket(byte c) {
    byte innermost = nesting.top();
    if (innermost < Nesting.BLOCK) nesting.pop();
    return innermost == Nesting.HEAD ? operator(c) : value(c);
  }

  private int closeBrace() {
    byte closed = nesting.popBrace();
    if (closed == Nesting.SUBSTITUTION) return readTemplateText(Token.VALUE);
    if (closed == Nesting.JSX_EXPRESSION && jsx != null) return readMarkup(jsx);
    // The pattern in "for (const { a } of b)" comes before the keyword as a value would.
    return closed == Nesting.OBJECT || nesting.top() == Nesting.HEAD ? value('}') : operator('}');
  }

  private int readSlash() {
    if (isAfterValue || start < slashesDivideUntil) return operator('/');
    int closing = Lexemes.regularExpressionEnd(source, start, limit);
    if (!isAt(closing, '/')) {
      slashesDivideUntil = closing;
      return operator('/');
    }
    end = Lexemes.skipWord(source, closing + 1, limit);
    return value(Token.VALUE);
  }

  private int readLessThan() {
    if (nesting.top() == Nesting.TYPE_ARGUMENTS) return open('<', Nesting.TYPE_ARGUMENTS);
    if (take("<")) return operator(Token.OPERATOR);
    if (isAfterValue || jsx == null || previousKind == '.' || !jsx.opensElement(end)) {
      return operator('<');
    }
    nesting.push(Nesting.JSX_TAG);
    return readMarkup(jsx);
  }

  private int readGreaterThan() {
    if (jsx == null || nesting.top() != Nesting.TYPE_ARGUMENTS) return operator('>');
    nesting.pop();
    return nesting.top() == Nesting.JSX_TAG ? readMarkup(jsx) : operator('>');
  }

  private int readMarkup(Jsx markup) {
    end = markup.skipMarkup(end);
    byte last = source[end - 1];
    return last == '{' || last == '<' ? operator(Token.OPERATOR) : value(Token.VALUE);
  }

  private boolean take(String ascii) {
    if (!isAt(end, ascii.charAt(0)) || !Lexemes.startsWith(source, end, limit, ascii)) return false;
    end += ascii.length();
    return true;
  }

  private boolean isAt(int offset, int c) {
    return offset < limit && source[offset] == c;
  }

  private boolean isDigitAt(int offset) {
    return offset < limit && source[offset] >= '0' && source[offset] <= '9';
  }
}
