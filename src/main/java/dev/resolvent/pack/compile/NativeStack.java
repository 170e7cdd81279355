package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.TokenList;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs swc on a stack that is deep enough for a source. Its parser is recursive, and an overflow in
 * native code would end the JVM: a usual stack holds fewer than 400 nested brackets. The stack is
 * only reserved, and takes memory as far as it is used.
 */
final class NativeStack {
  private static final int MOST_OPEN_TOKENS = 50_000;
  private static final long BYTES_PER_TOKEN = 16 << 10;
  private static final long LEAST_BYTES = 16 << 20;

  private NativeStack() {}

  static String callFor(Url file, String source, Supplier<String> call) {
    int open = mostOpenTokens(source);
    if (open > MOST_OPEN_TOKENS)
      throw new ResolveException(
          LIMIT_EXCEEDED,
          "Cannot compile " + file + ": an expression passes the limit of 50,000 nested tokens");
    long size = LEAST_BYTES + BYTES_PER_TOKEN * open;
    try {
      return CompletableFuture.supplyAsync(
              call, task -> new Thread(null, task, "resolvent-compiler", size).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) throw error;
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /**
   * The most tokens that are part of an unfinished expression at one time, which bounds the depth
   * of the tree. JSX is read as operators here, so that its tags count.
   */
  private static int mostOpenTokens(String source) {
    TokenList tokens = new TokenList(source.getBytes(UTF_8), 0, false);
    Deque<Integer> openAtBrackets = new ArrayDeque<>();
    int open = 0;
    int most = 0;
    for (int i = 0; i < tokens.size(); i++) {
      most = Math.max(most, ++open);
      while (openAtBrackets.size() < tokens.depth(i)) openAtBrackets.push(open);
      while (openAtBrackets.size() > Math.max(0, tokens.depth(i))) open = openAtBrackets.pop();
      if (endsItem(tokens, i)) open = openAtBrackets.isEmpty() ? 0 : openAtBrackets.element();
    }
    // Text in JSX can mislead the tokenizer, as an apostrophe does. The tags' number cannot.
    long tags = source.chars().filter(c -> c == '<').count();
    return most > MOST_OPEN_TOKENS ? most : (int) Math.min(MOST_OPEN_TOKENS, most + tags);
  }

  private static boolean endsItem(TokenList tokens, int index) {
    int kind = tokens.kind(index);
    if (tokens.is(index + 1, "else")) return false;
    if (kind == ';' || kind == ',') return true;
    boolean endsValue =
        kind == Token.NAME
            || kind == Token.STRING
            || kind == Token.VALUE
            || kind == '}'
            || kind == ']';
    return endsValue && tokens.startsLine(index + 1) && tokens.isWord(index + 1);
  }
}
