package dev.resolvent.scan;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * A call that names a file, and whose arguments have not ended. A subclass knows one form of call.
 * Its methods read tokens for as long as they fit, and leave the first that does not as the current
 * one. They never read past a comma or a closing bracket of the call or of its options.
 */
abstract class OpenCall {
  final Tokenizer tokens;
  final ImportSite site;

  /** How many brackets are open among the arguments. */
  int depth;

  /** The index of the argument that is being read. */
  int argument;

  /** Whether that argument is an object whose keys go to {@link #readOption}. */
  boolean isInOptions;

  /** The unfinished call whose arguments this one stands in. */
  @Nullable OpenCall enclosing;

  OpenCall(Tokenizer tokens, ImportSite site) {
    this.tokens = tokens;
    this.site = site;
  }

  /** Reads the start of the first argument, and returns false if this is no call after all. */
  boolean readFirstArgument() {
    int first = tokens.kind();
    String head = tokens.templateHead();
    if (head != null && !head.isEmpty()) site.fixedStart = head;
    noteMagicComment();
    if (first == Token.NAME) {
      // "name:" and "name?:" declare a parameter, so this is a method.
      return tokens.next() != ':' && !(tokens.kind() == '?' && tokens.next() == ':');
    }
    if (first != Token.STRING) return true;
    String text = tokens.stringValue();
    tokens.next();
    noteMagicComment();
    site.isLiteral = isAtEndOfArgument();
    if (site.isLiteral) site.specifier = text;
    else if (!text.isEmpty() && (tokens.kind() == '+' || takeMember("concat")))
      site.fixedStart = text;
    return true;
  }

  private void noteMagicComment() {
    if (tokens.start() - tokens.previousEnd() < "/*@vite-ignore*/".length()) return;
    String comments = tokens.gap().replace(" ", "");
    site.isLeftToRuntime |=
        comments.contains("@vite-ignore")
            || comments.contains("webpackIgnore:true")
            || comments.contains("turbopackIgnore:true");
  }

  /** Reads the start of a later argument that is no object. */
  void readArgument() {}

  /** Reads the start of the value of a key, in an argument that is an object. */
  void readOption(String key) {}

  /** Called at the token after the closing parenthesis, to say whether this names a file. */
  abstract boolean close();

  final boolean isAtEndOfArgument() {
    return tokens.kind() == ',' || tokens.kind() == ')' || tokens.kind() == '}';
  }

  /** Whether a body follows, so that the arguments were the parameters of a method. */
  final boolean isMethod() {
    return !site.isLiteral && tokens.kind() == '{' && !tokens.startsLine();
  }

  /** Moves past the current token if it is spelled like this. */
  final boolean take(String text) {
    if (!tokens.is(text)) return false;
    tokens.next();
    return true;
  }

  final boolean takeMember(String name) {
    return take(".") && take(name);
  }

  /** Moves past a string, and returns its value if it is the whole of an argument or an option. */
  final @Nullable String takeLiteral() {
    if (tokens.kind() != Token.STRING) return null;
    String text = tokens.stringValue();
    tokens.next();
    return isAtEndOfArgument() ? text : null;
  }
}
