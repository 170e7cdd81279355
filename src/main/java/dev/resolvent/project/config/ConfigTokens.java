package dev.resolvent.project.config;

import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import java.util.ArrayList;
import java.util.List;

/** The tokens of a config, with its brackets paired so that a reader can step over them. */
final class ConfigTokens {
  private static final class Entry {
    final int kind;
    final String text;
    final boolean startsLine;

    /** The bracket that this token stands in, or -1. */
    int holder;

    /** The last token of what this token begins. */
    int last;

    Entry(Tokenizer tokens) {
      kind = tokens.kind();
      text = kind == Token.STRING ? tokens.stringValue() : tokens.text();
      startsLine = tokens.startsLine();
    }

    boolean opens() {
      return kind == '('
          || kind == '['
          || kind == '{'
          || (kind == Token.OPERATOR && text.startsWith("`"));
    }

    boolean closes() {
      return kind == ')'
          || kind == ']'
          || kind == '}'
          || (kind == Token.VALUE && text.startsWith("}"));
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  ConfigTokens(byte[] source) {
    int open = -1;
    for (Tokenizer tokens = new Tokenizer(source, 0, source.length, false);
        tokens.next() != Token.END; ) {
      Entry entry = new Entry(tokens);
      entry.last = entries.size();
      if (entry.closes() && open >= 0) {
        entries.get(open).last = entries.size();
        open = entries.get(open).holder;
      }
      entry.holder = open;
      if (entry.opens()) open = entries.size();
      entries.add(entry);
    }
  }

  int size() {
    return entries.size();
  }

  /** The {@link Token kind} of a token, which is END beyond either end. */
  int kind(int at) {
    return at < 0 || at >= size() ? Token.END : entries.get(at).kind;
  }

  /** A string's value, or any other token as it is written. */
  String text(int at) {
    return kind(at) == Token.END ? "" : entries.get(at).text;
  }

  /** A word or a string, as either may name a member; "" for any other token. */
  String name(int at) {
    return Token.isWord(kind(at)) || kind(at) == Token.STRING ? text(at) : "";
  }

  /** The token after this one or, if it opens a bracket, after all that the bracket holds. */
  int after(int at) {
    return kind(at) == Token.END ? at + 1 : entries.get(at).last + 1;
  }

  /** The bracket that a token stands in, or -1. */
  int holder(int at) {
    return kind(at) == Token.END ? -1 : entries.get(at).holder;
  }

  /** The token after the expression that starts here. */
  int endOfExpression(int start) {
    int at = start;
    while (kind(at) != Token.END
        && kind(at) != ','
        && kind(at) != ';'
        && !entries.get(at).closes()) {
      boolean continuesTemplate = kind(at) == Token.OPERATOR && text(at).startsWith("}");
      boolean followsValue = !name(at - 1).isEmpty() || (at > 0 && entries.get(at - 1).closes());
      boolean startsStatement =
          entries.get(at).startsLine && Token.isWord(kind(at)) && followsValue;
      if (at > start && (continuesTemplate || startsStatement)) break;
      at = after(at);
    }
    return at;
  }

  /** Where each of the items between commas starts, in the bracket that opens here. */
  List<Integer> itemsIn(int bracket) {
    List<Integer> starts = new ArrayList<>();
    for (int at = bracket + 1; at < after(bracket) - 1; at = endOfExpression(at) + 1)
      starts.add(at);
    return starts;
  }
}
