package dev.resolvent.scan;

import dev.resolvent.scan.token.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells which calls lie in a function that does not run while the module loads. That is known only
 * at the function's end, where it may be called on the spot.
 */
final class DeferredCalls {
  /** The undecided calls from an index on, which lie within this many functions. */
  private record Group(int functionDepth, int first) {}

  private final Tokenizer tokens;
  private final List<ImportSite> undecided = new ArrayList<>();
  private final ArrayDeque<Group> groups = new ArrayDeque<>();

  DeferredCalls(Tokenizer tokens) {
    this.tokens = tokens;
  }

  void add(ImportSite call, int functionDepth) {
    if (functionDepth <= 0 || call.isDeferred) return;
    startGroup(functionDepth, undecided.size());
    undecided.add(call);
  }

  private void startGroup(int functionDepth, int first) {
    if (groups.isEmpty() || groups.element().functionDepth() < functionDepth) {
      groups.push(new Group(functionDepth, first));
    }
  }

  /** Looks at the current token, a closing brace, which may end a function. */
  void noteClosingBrace() {
    int depth = tokens.functionDepth();
    if (groups.isEmpty() || groups.element().functionDepth() <= depth) return;
    int first = groups.pop().first();
    boolean runsAtOnce = tokens.isBeforeCall();
    if (runsAtOnce && depth > 0) {
      startGroup(depth, first);
      return;
    }
    List<ImportSite> decided = undecided.subList(first, undecided.size());
    for (ImportSite call : decided) call.isDeferred = !runsAtOnce;
    decided.clear();
  }
}
