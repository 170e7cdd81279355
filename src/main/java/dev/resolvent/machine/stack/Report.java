package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a machine keeps for people to read. No text is built until someone asks for it. */
final class Report {
  /** Keeps a search through a million long URLs from holding them all. */
  private static final int MOST_KEPT_CHARACTERS = 1 << 21;

  private record Miss(Url url, @Nullable Frame<?> frame, @Nullable Miss earlier) {}

  private @Nullable Miss lastMiss;
  private int keptCharacters;
  private int missesLeftOut;
  private @Nullable Set<String> warnings;
  private String advice = "";

  void missed(Url url, @Nullable Frame<?> frame) {
    if (keptCharacters > MOST_KEPT_CHARACTERS) {
      missesLeftOut++;
      return;
    }
    keptCharacters += url.length();
    lastMiss = new Miss(url, frame, lastMiss);
  }

  void warn(String warning) {
    if (warnings == null) warnings = new LinkedHashSet<>();
    warnings.add(warning);
  }

  List<String> warnings() {
    return warnings == null ? List.of() : List.copyOf(warnings);
  }

  void advise(String sentence) {
    advice = " " + sentence;
  }

  ResolveException notFound(String specifier, Url parent) {
    List<Attempt> tried = new ArrayList<>();
    for (Miss miss = lastMiss; miss != null; miss = miss.earlier()) {
      tried.add(new Attempt(miss.url(), rulesAbove(miss.frame())));
    }
    Collections.reverse(tried);
    StringBuilder message = new StringBuilder("Cannot find ").append(Text.quoted(specifier));
    message.append(" imported from ").append(parent).append('.').append(advice);
    if (!tried.isEmpty()) message.append("\nTried:");
    for (Attempt attempt : tried) message.append("\n  ").append(attempt);
    if (missesLeftOut > 0) message.append("\n  and ").append(missesLeftOut).append(" more");
    for (String warning : warnings()) message.append("\nWarning: ").append(warning);
    return new ResolveException(MODULE_NOT_FOUND, message.toString(), tried);
  }

  static String rulesAbove(@Nullable Frame<?> innermost) {
    int mostRules = 12;
    Deque<String> rules = new ArrayDeque<>();
    for (Frame<?> frame = innermost;
        frame != null && rules.size() < mostRules;
        frame = frame.caller) {
      String rule = frame.rule();
      if (rule != null) rules.addFirst(rule);
    }
    return String.join(" > ", rules);
  }
}
