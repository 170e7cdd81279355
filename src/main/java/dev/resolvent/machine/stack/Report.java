package dev.resolvent.machine.stack;

import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a machine keeps for people to read. No text is built until someone asks for it. */
final class Report {
  /** A search through a million long URLs must not keep them all in memory. */
  private static final int MOST_KEPT_CHARACTERS = 1 << 21;

  private static final int MOST_RULES_SHOWN = 12;

  private record Miss(Url url, Frame<?> frame, @Nullable Miss earlier) {}

  private @Nullable Miss lastMiss;
  private int keptCharacters;
  private int missesLeftOut;
  private @Nullable Set<String> warnings;
  private @Nullable Supplier<Advice> advice;
  private @Nullable List<Supplier<String>> notes;

  void missed(Url url, Frame<?> frame) {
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

  void note(Supplier<String> choice) {
    if (notes == null) notes = new ArrayList<>(2);
    notes.add(choice);
  }

  List<String> notes() {
    return notes == null ? List.of() : notes.stream().map(Supplier::get).distinct().toList();
  }

  void advise(Supplier<Advice> latest) {
    advice = latest;
  }

  ResolveException notFound(String specifier, Url parent) {
    return new NotFoundException(() -> search(specifier, parent));
  }

  private FailedSearch search(String specifier, Url parent) {
    List<Attempt> tried = new ArrayList<>();
    for (Miss miss = lastMiss; miss != null; miss = miss.earlier()) {
      tried.add(new Attempt(miss.url(), rulesAbove(miss.frame())));
    }
    Collections.reverse(tried);

    return new FailedSearch(
        specifier,
        parent,
        advice == null ? Advice.NONE : advice.get(),
        tried,
        missesLeftOut,
        notes(),
        warnings());
  }

  static String rulesAbove(Frame<?> innermost) {
    Deque<String> rules = new ArrayDeque<>();
    for (Frame<?> frame = innermost;
        frame != null && rules.size() < MOST_RULES_SHOWN;
        frame = frame.caller()) {
      String rule = frame.rule();
      if (rule != null) rules.addFirst(rule);
    }
    return String.join(" > ", rules);
  }
}
