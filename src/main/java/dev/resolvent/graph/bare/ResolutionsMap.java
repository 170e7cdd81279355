package dev.resolvent.graph.bare;

import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers where one module's specifiers lead, as the {@code imports} map that a bundle holds. */
public final class ResolutionsMap {
  private static final String DEFAULT = "default";

  /** A URL, or a choice by conditions. */
  private static final class Target {
    final Map<String, Target> branches = new LinkedHashMap<>(2);
    @Nullable JsonValue value;
  }

  private final Map<String, Target> bySpecifier = new LinkedHashMap<>();

  /** Each choice comes before those within it. */
  private final List<Target> choices = new ArrayList<>();

  /** A later URL replaces an earlier one that has the same conditions. */
  public void add(String specifier, ConditionalUrl found) {
    Map<String, Target> level = bySpecifier;
    String key = specifier;
    for (String condition : found.conditions()) {
      level = choiceAt(level, key).branches;
      key = condition;
    }
    Target leaf = new Target();
    leaf.value = new JsonString(found.url().toString());
    level.put(key, leaf);
    // The first key that matches decides, so "default" would hide those after it.
    Target fallback = level == bySpecifier ? null : level.remove(DEFAULT);
    if (fallback != null) level.put(DEFAULT, fallback);
  }

  private Target choiceAt(Map<String, Target> level, String key) {
    Target known = level.get(key);
    if (known != null && !known.branches.isEmpty()) return known;
    Target choice = new Target();
    if (known != null) choice.branches.put(DEFAULT, known);
    level.put(key, choice);
    choices.add(choice);
    return choice;
  }

  /** The map, without the conditions that make no difference. */
  public JsonObject toJson() {
    for (int i = choices.size() - 1; i >= 0; i--)
      choices.get(i).value = shortest(valuesOf(choices.get(i).branches));
    return JsonObject.of(valuesOf(bySpecifier));
  }

  private static Map<String, JsonValue> valuesOf(Map<String, Target> targets) {
    Map<String, JsonValue> values = new LinkedHashMap<>();
    targets.forEach((key, target) -> values.put(key, requireNonNull(target.value)));
    return values;
  }

  private static JsonValue shortest(Map<String, JsonValue> branches) {
    JsonValue first = branches.values().iterator().next();
    if (branches.size() == 1) return first;
    if (first instanceof JsonString && branches.values().stream().allMatch(first::equals))
      return first;
    if (branches.get(DEFAULT) instanceof JsonString fallback)
      branches
          .entrySet()
          .removeIf(
              branch -> !branch.getKey().equals(DEFAULT) && fallback.equals(branch.getValue()));
    return JsonObject.of(branches);
  }

  /**
   * The URLs in an entry of such a map, in order. It is empty if the entry holds anything but
   * absolute URLs and conditions, since only the resolver can follow that.
   */
  public static List<ConditionalUrl> urlsIn(@Nullable JsonValue entry) {
    record Branch(List<String> conditions, JsonValue target) {}
    List<ConditionalUrl> urls = new ArrayList<>();
    Deque<Branch> unread = new ArrayDeque<>();
    if (entry != null) unread.push(new Branch(List.of(), entry));
    while (!unread.isEmpty()) {
      Branch next = unread.pop();
      if (next.target() instanceof JsonObject choice) {
        for (int i = choice.size() - 1; i >= 0; i--) {
          List<String> conditions = new ArrayList<>(next.conditions());
          conditions.add(choice.key(i));
          unread.push(new Branch(conditions, choice.value(i)));
        }
        continue;
      }
      Url url = next.target() instanceof JsonString text ? Url.tryParse(text.value()) : null;
      if (url == null) return List.of();
      urls.add(new ConditionalUrl(List.copyOf(next.conditions()), url));
    }
    return urls;
  }
}
