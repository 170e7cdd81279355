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
  /** Is told of each comment that the tokenizer skips. */
  public interface CommentListener {
    /** The offsets enclose the comment's marks. A leading comment comes before all tokens. */
    void comment(int start, int end, boolean isLeading);
  }

  private final byte[] source;
  private final int origin;
  private final int limit;
  private final Nesting nesting = new Nesting();
  private final @Nullable Jsx jsx;

  private @Nullable CommentListener comments;
  private int kind = ';';
  private int start;
  private int end;
  private int previousKind;
  private int previousEnd;
  private boolean isAfterValue;

  /** Whether the latest "async" stood where an expression must start. */
  private boolean isAsyncInExpression;

  /** A regular expression was not closed before this offset, so no other is looked for. */
  private int slashesDivideUntil;

  /** Reads the UTF-8 between two offsets. With JSX, {@code <T>value} cannot be a cast. */
  public Tokenizer(byte[] source, int from, int limit, boolean allowsJsx) {
    this.source = source;
    this.limit = limit;
    this.jsx = allowsJsx ? new Jsx(source, limit, nesting) : null;
    boolean hasShebang = Lexemes.startsWith(source, from, limit, "#!");
    origin = hasShebang ? Lexemes.lineEnd(source, from, limit) : from;
    end = origin;
  }

  public void listen(CommentListener listener) {
    comments = listener;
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

  /** How many functions' braces are open after the current token. */
  public int functionDepth() {
    return nesting.functionBodies();
  }

  /** Whether the current token lies in the body of an arrow function that has no braces. */
  public boolean isInArrowExpression() {
    return nesting.isInArrowExpression();
  }

  /** Whether the function that the current brace closes is called on the spot. */
  public boolean isBeforeCall() {
    int at = Lexemes.skipSpace(source, end, limit);
    if (isAt(at, ')')) at = Lexemes.skipSpace(source, at + 1, limit);
    else if (!isAfterValue) return false;
    return isAt(at, '(')
        || Lexemes.startsWith(source, at, limit, ".call(")
        || Lexemes.startsWith(source, at, limit, ".apply(");
  }

  /** Whether these words and marks come next. The tokenizer does not move. */
  public boolean isFollowedBy(String... texts) {
    int at = end;
    for (String text : texts) {
      at = Lexemes.skipSpace(source, at, limit);
      int after = Math.max(at + 1, Lexemes.skipWord(source, at, limit));
      if (after - at != text.length() || !Lexemes.startsWith(source, at, limit, text)) return false;
      at = after;
    }
    return true;
  }

  /** The white space and the comments before the current token. */
  public String gap() {
    return new String(source, previousEnd, start - previousEnd, StandardCharsets.ISO_8859_1);
  }

  public boolean startsLine() {
    return Lexemes.hasLineBreak(source, previousEnd, start);
  }

  /** Whether the current token is spelled like this. */
  public boolean is(String ascii) {
    return end - start == ascii.length() && Lexemes.startsWith(source, start, end, ascii);
  }

  /** The first byte of the current token, which is not the end. */
  public byte first() {
    return source[start];
  }

  public String text() {
    return Text.decode(Arrays.copyOfRange(source, start, end), StandardCharsets.UTF_8);
  }

  /** The value of the current token, which is a {@link Token#STRING}. */
  public String stringValue() {
    return StringLiterals.value(source, start, end);
  }

  /** If the current token opens a template with substitutions, the text before the first. */
  public @Nullable String templateHead() {
    return kind == Token.OPERATOR && source[start] == '`'
        ? StringLiterals.value(source, start, end - 1)
        : null;
  }

  /** Goes on at another offset as at the start of a statement. Open brackets stay open. */
  public void moveTo(int offset) {
    start = offset;
    end = offset;
    kind = operator(';');
  }

  /** Tells the tokenizer that the current token cannot be divided, as a specifier cannot. */
  public void endStatement() {
    isAfterValue = false;
  }

  /** Moves to the next token, and returns its kind. */
  public int next() {
    previousKind = kind;
    previousEnd = end;
    start = Lexemes.skipBlanks(source, end, limit);
    if (isAt(start, '/')) skipComments();
    if (start == limit) {
      end = limit;
      kind = Token.END;
      return kind;
    }
    byte c = source[start];
    end = start + 1;
    kind = Lexemes.startsWord(c) ? readWord() : readOther(c);
    return kind;
  }

  private void skipComments() {
    for (int after; (after = Lexemes.skipComment(source, start, limit)) > start; ) {
      if (comments != null) comments.comment(start, after, end == origin);
      start = Lexemes.skipBlanks(source, after, limit);
    }
  }

  private int readWord() {
    end = Lexemes.skipWord(source, end, limit);
    int word = previousKind == '.' ? Token.NAME : Token.ofWord(source, start, end);
    boolean mayEndStatement =
        nesting.isDirectlyInArrowExpression()
            || (isAfterValue && nesting.awaited() != Nesting.NONE);
    if (mayEndStatement && followsOmittedSemicolon(word)) nesting.endStatement();
    if (word != Token.NAME) word = readKeyword(word);
    boolean isLabel = previousKind == Token.JUMP && !startsLine();
    isAfterValue = word >= Token.FUNCTION && !isLabel;
    return word;
  }

  private boolean followsOmittedSemicolon(int word) {
    return word != Token.BEFORE_VALUE && followsValueOrType() && startsLine();
  }

  /** A type may also end in a brace, an angle bracket or "void". */
  private boolean followsValueOrType() {
    return isAfterValue || previousKind == '}' || previousKind == '>' || follows("void");
  }

  private boolean follows(String word) {
    int from = previousEnd - word.length();
    return from >= 0 && Lexemes.startsWith(source, from, limit, word);
  }

  private int readKeyword(int word) {
    switch (word) {
      // Minifiers use "of" as a name. It is a keyword only after the variable of a loop.
      case Token.OF -> {
        if (!isAfterValue || nesting.top() != Nesting.HEAD) return Token.NAME;
      }
      case Token.AWAIT -> {
        if (previousKind == Token.BEFORE_HEAD) return Token.BEFORE_HEAD;
      }
      case Token.ASYNC -> {
        isAsyncInExpression = isInExpression();
        return Token.NAME;
      }
      case Token.FUNCTION -> {
        boolean isValue = follows("async") ? isAsyncInExpression : isInExpression();
        awaitBody(isValue ? Nesting.FUNCTION_VALUE : Nesting.FUNCTION_BODY);
      }
      case Token.CLASS -> {
        awaitBody(isInExpression() ? Nesting.OBJECT : Nesting.BLOCK);
        return Token.NAME;
      }
      default -> {}
    }
    return word;
  }

  /** Before a colon, the keyword is the name of a property. */
  private void awaitBody(byte body) {
    if (!isAt(end, ':')) nesting.await(body);
  }

  /** Whether the current token stands where no statement can start. */
  private boolean isInExpression() {
    return switch (previousKind) {
      case ';', '{', '}', ')', '>', Token.BEFORE_STATEMENT, Token.JUMP, Token.NAME -> false;
      default -> !isAfterValue && !follows("default");
    };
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
      case '=' -> isAt(end, '>') ? readArrow() : operator(c);
      case ',' -> {
        nesting.endExpression();
        yield operator(c);
      }
      case ';' -> {
        nesting.endStatement();
        yield operator(c);
      }
      case ':' -> {
        // This may be the start of a method's return type.
        if (previousKind == ')' && nesting.awaited() == Nesting.NONE)
          nesting.await(Nesting.FUNCTION_BODY);
        yield operator(c);
      }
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

  private int readArrow() {
    end++;
    if (!isAt(Lexemes.skipSpace(source, end, limit), '{')) nesting.startArrowExpression();
    return operator(Token.OPERATOR);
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
    byte awaited = nesting.awaited();
    if (awaited != Nesting.NONE && followsValueOrType()) {
      nesting.await(Nesting.NONE);
      return awaited;
    }
    return switch (previousKind) {
      case Token.TRY -> Nesting.TRY_BLOCK;
      case ')' -> isAfterValue ? Nesting.FUNCTION_BODY : Nesting.BLOCK;
      case Token.OPERATOR -> follows("=>") ? Nesting.FUNCTION_BODY : Nesting.BLOCK;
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
    boolean isValue =
        closed == Nesting.OBJECT
            || closed == Nesting.FUNCTION_VALUE
            || nesting.top() == Nesting.HEAD;
    return isValue ? value('}') : operator('}');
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
