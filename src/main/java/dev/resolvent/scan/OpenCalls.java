package dev.resolvent.scan;

import static java.util.Objects.requireNonNull;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The calls whose arguments are being read. Those may hold any code, other such calls included, so
 * the main loop reads them and reports each comma and closing parenthesis here.
 */
final class OpenCalls {
  private final Tokenizer tokens;
  private final Findings findings;
  private final DeferredCalls deferred;
  private @Nullable OpenCall innermost;

  /** The offset after the latest dot that follows a mock. */
  private int afterMock = -1;

  OpenCalls(Tokenizer tokens, Findings findings, DeferredCalls deferred) {
    this.tokens = tokens;
    this.findings = findings;
    this.deferred = deferred;
  }

  /** Whether the current name is called on a mock's result, as in "jest.mock(a).mock(b)". */
  boolean isChainedToMock() {
    return tokens.previousEnd() == afterMock;
  }

  boolean isEmpty() {
    return innermost == null;
  }

  /**
   * Opens a call at its parenthesis.
   *
   * @param callAt makes the call, given the offset of its first argument
   */
  void open(IntFunction<OpenCall> callAt) {
    int depth = tokens.depth();
    boolean isOptional = tokens.isInTryBlock();
    int functionDepth = tokens.functionDepth();
    boolean isInArrow = tokens.isInArrowExpression();
    if (tokens.next() == Token.END) return;
    OpenCall call = callAt.apply(tokens.start());
    if (!call.readFirstArgument()) return;
    call.site.isOptional = isOptional;
    call.site.isDeferred = isInArrow;
    deferred.add(findings.add(call.site), functionDepth);
    call.depth = depth;
    call.enclosing = innermost;
    innermost = call;
    if (tokens.start() == call.site.start && tokens.kind() == '{') readOptions(call);
  }

  /** In {@code "a" + b ? c : d}, the string is only part of a condition. */
  void noteQuestionMark() {
    if (innermost != null && innermost.argument == 0 && tokens.depth() == innermost.depth) {
      innermost.site.fixedStart = null;
    }
  }

  /** Reads a comma or a closing parenthesis, which may end an argument of the innermost call. */
  void readSeparator() {
    OpenCall call = requireNonNull(innermost);
    boolean isComma = tokens.kind() == ',';
    int depth = isComma ? tokens.depth() : tokens.depth() + 1;
    if (depth < call.depth) {
      // Bad syntax has left the call without its closing parenthesis.
      innermost = call.enclosing;
    } else if (depth == call.depth) {
      endArgument(call, isComma);
    } else if (isComma && depth == call.depth + 1 && call.isInOptions) {
      readOptions(call);
    } else {
      tokens.next();
    }
  }

  private void endArgument(OpenCall call, boolean isComma) {
    if (call.site.end == 0) call.site.end = tokens.previousEnd();
    call.isInOptions = false;
    int next = tokens.next();
    if (!isComma) {
      innermost = call.enclosing;
      boolean hasText = call.site.specifier != null || call.site.end > call.site.start;
      call.site.isConfirmed = hasText && call.close();
      if (next == '.'
          && call.site instanceof ReferenceSite site
          && site.referenceKind == ScannedReference.Kind.MOCK) afterMock = tokens.end();
    } else if (next != ')') {
      call.argument++;
      if (next == '{') readOptions(call);
      else call.readArgument();
    }
  }

  /** Reads the key after the current brace or comma. */
  private void readOptions(OpenCall call) {
    call.isInOptions = true;
    int kind = tokens.next();
    // The main loop must see "import" and "require", which are no options of any call.
    boolean isName = Token.isWord(kind) && kind != Token.IMPORT && kind != Token.REQUIRE;
    if (!isName && kind != Token.STRING) return;
    String key = isName ? tokens.text() : tokens.stringValue();
    if (tokens.next() == ':') tokens.next();
    else if (!call.isAtEndOfArgument()) return;
    call.readOption(key);
  }
}
