package dev.resolvent.subpath.match;

import dev.resolvent.machine.stack.Advice;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Spelling;
import dev.resolvent.manifest.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what to do about a request that an {@code exports} or {@code imports} map does not answer.
 */
public final class MapAdvice {
  private static final int MOST_SHOWN = 12;

  /** A branch of a target, with the conditions on the way to it that are not active. */
  private record Branch(JsonValue target, List<String> lacking) {}

  private MapAdvice() {}

  public static Advice forExports(JsonValue exports, String subpath, Collection<String> active) {
    boolean listsSubpaths = exports instanceof JsonObject map && KeyIndex.of(map).hasSubpathKeys();
    return advise(
        listsSubpaths ? (JsonObject) exports : JsonObject.of(Map.of(".", exports)),
        subpath,
        active,
        "exports");
  }

  public static Advice forImports(
      @Nullable JsonValue imports, String specifier, Collection<String> active) {
    return advise(
        imports instanceof JsonObject map ? map : JsonObject.EMPTY, specifier, active, "defines");
  }

  private static Advice advise(
      JsonObject map, String request, Collection<String> active, String verb) {
    KeyMatch match = KeyIndex.of(map).exact(request);
    if (match == null) match = KeyIndex.of(map).bestPattern(request);
    List<String> conditions = match == null ? List.of() : lackingConditions(match.target(), active);
    if (!conditions.isEmpty())
      return Advice.saying(
          "It would match under the condition " + String.join(", or ", conditions) + ".");

    List<String> keys = new ArrayList<>();
    for (int i = 0; i < map.size(); i++) {
      if (map.value(i) != JsonLiteral.NULL && !map.key(i).equals(request)) keys.add(map.key(i));
    }
    if (keys.isEmpty()) return Advice.NONE;
    String meant = likelyMeant(request, keys);
    String shown =
        keys.stream().limit(MOST_SHOWN).map(Text::quoted).collect(Collectors.joining(", "));
    String rest = keys.size() > MOST_SHOWN ? " and " + (keys.size() - MOST_SHOWN) + " more" : "";
    return new Advice(List.of("The package " + verb + " " + shown + rest + "."), meant);
  }

  private static @Nullable String likelyMeant(String request, List<String> keys) {
    for (String key : keys) {
      if (request.equals(key + ".js") || key.equals(request + ".js")) return key;
    }
    return Spelling.closest(request, keys);
  }

  /**
   * The inactive conditions under which a target would lead to a file. Only the branches that need
   * the fewest of them are listed.
   */
  private static List<String> lackingConditions(JsonValue target, Collection<String> active) {
    List<List<String>> ways = new ArrayList<>();
    Deque<Branch> unexplored = new ArrayDeque<>(List.of(new Branch(target, List.of())));
    while (!unexplored.isEmpty()) {
      Branch branch = unexplored.poll();
      if (branch.target() instanceof JsonString && !branch.lacking().isEmpty())
        ways.add(branch.lacking());
      if (branch.target() instanceof JsonArray array) {
        for (JsonValue item : array.items()) unexplored.add(new Branch(item, branch.lacking()));
      } else if (branch.target() instanceof JsonObject object) {
        for (int i = 0; i < object.size(); i++)
          unexplored.add(enter(branch, object.key(i), object.value(i), active));
      }
    }
    // The condition "types" leads to no code, so it is named only if there is nothing else.
    if (ways.stream().anyMatch(way -> !way.contains("types")))
      ways.removeIf(way -> way.contains("types"));
    int fewest = ways.stream().mapToInt(List::size).min().orElse(0);
    return ways.stream()
        .filter(way -> way.size() == fewest)
        .map(way -> way.stream().map(Text::quoted).collect(Collectors.joining(" with ")))
        .distinct()
        .limit(MOST_SHOWN)
        .toList();
  }

  private static Branch enter(
      Branch outer, String condition, JsonValue target, Collection<String> active) {
    if (condition.equals("default") || active.contains(condition))
      return new Branch(target, outer.lacking());
    return new Branch(
        target, Stream.concat(outer.lacking().stream(), Stream.of(condition)).toList());
  }
}
