package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@code alias} or {@code fallback} option. A look-up asks a hash table for each way in which a
 * key could match the request, so its cost does not grow with the number of keys.
 */
final class AliasTable {
  static final AliasTable EMPTY = of("alias", Map.of());

  /**
   * One key.
   *
   * @param name the key without its "$"
   * @param targets what to try in turn, with {@code false} for the empty module
   */
  private record Alias(
      int position, String key, String name, boolean isExact, List<JsonValue> targets) {}

  private final String option;
  private final Map<String, List<Alias>> byName = new HashMap<>();

  /**
   * The names with a "*". They are kept as a JSON object so that {@link KeyIndex} can match them.
   */
  private final JsonObject patterns;

  private final boolean hasAbsoluteKeys;

  private AliasTable(String option, JsonObject aliases) {
    this.option = option;
    Map<String, JsonValue> withStar = new LinkedHashMap<>();
    boolean anyAbsolute = false;
    for (int i = 0; i < aliases.size(); i++) {
      String key = aliases.key(i);
      boolean isExact = key.endsWith("$");
      String name = normalized(isExact ? key.substring(0, key.length() - 1) : key);
      byName
          .computeIfAbsent(name, unused -> new ArrayList<>(1))
          .add(new Alias(i, key, name, isExact, targetsOf(key, aliases.value(i))));
      if (!isExact && name.indexOf('*') >= 0) withStar.put(name, JsonLiteral.TRUE);
      anyAbsolute |= Paths.isRooted(name);
    }
    patterns = JsonObject.of(withStar);
    hasAbsoluteKeys = anyAbsolute;
  }

  static AliasTable of(String option, Map<String, ?> aliases) {
    return new AliasTable(option, (JsonObject) JsonValue.of(aliases));
  }

  private List<JsonValue> targetsOf(String key, JsonValue value) {
    List<JsonValue> targets = new ArrayList<>();
    for (JsonValue item : value instanceof JsonArray list ? list.items() : List.of(value)) {
      if (item != JsonLiteral.FALSE && !(item instanceof JsonString)) {
        throw new IllegalArgumentException(
            "The "
                + option
                + " "
                + Text.quoted(key)
                + " must be a string, false or a list of those");
      }
      targets.add(
          item instanceof JsonString target ? new JsonString(normalized(target.value())) : item);
    }
    return List.copyOf(targets);
  }

  private static String normalized(String written) {
    String path = ModuleRequest.withoutFileScheme(written);
    return path.length() > 1 && Paths.isRooted(path) ? Paths.withoutFinalSlash(path) : path;
  }

  /** Whether a key can match a file that is about to be tried, and not only a specifier. */
  boolean hasAbsoluteKeys() {
    return hasAbsoluteKeys;
  }

  /**
   * The search through the targets of the first key that changes a request, or null if none does.
   */
  @Nullable Finder<SearchResult> searchFor(ModuleRequest request) {
    return byName.isEmpty()
        ? null
        : searchAmong(
            matching(request.path()), request, request.path(), alias -> request.directory());
  }

  /**
   * Like {@link #searchFor}, for a file that is about to be tried. With {@code needsEqualKey}, a
   * key for one of its directories or a pattern does not count.
   */
  @Nullable Finder<SearchResult> searchForFile(
      ModuleRequest request, Url file, boolean needsEqualKey) {
    String path = FilePaths.pathOf(file);
    List<Alias> aliases = needsEqualKey ? byName.getOrDefault(path, List.of()) : matching(path);
    return searchAmong(aliases, request, path, alias -> baseOf(alias, file));
  }

  /** Where a relative target starts: in the directory that holds the path which it replaces. */
  private static Url baseOf(Alias alias, Url file) {
    boolean isPath = Paths.isRooted(alias.name()) && alias.name().indexOf('*') < 0;
    return (isPath ? ModuleRequest.join(file, alias.name()) : file).directory();
  }

  private @Nullable Finder<SearchResult> searchAmong(
      List<Alias> aliases, ModuleRequest request, String name, Function<Alias, Url> base) {
    for (Alias alias : aliases) {
      List<Finder<SearchResult>> searches = new ArrayList<>();
      for (JsonValue target : alias.targets()) {
        if (target instanceof JsonString text) {
          String specifier = apply(alias, name, text.value());
          if (specifier != null)
            searches.add(ResolveRequest.of(request.replacedBy(specifier, base.apply(alias))));
        } else {
          searches.add(new Known<>(SearchResult.WithoutFile.empty()));
        }
      }
      if (!searches.isEmpty())
        return new ReplacementRule(option, alias.key(), FirstOf.searches(searches));
    }
    return null;
  }

  private List<Alias> matching(String name) {
    List<Alias> matching = new ArrayList<>(byName.getOrDefault(name, List.of()));
    for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
      addUnlessExact(name.substring(0, slash), matching);
    }
    for (KeyMatch pattern : KeyIndex.of(patterns).patterns(name)) {
      if (pattern.hasOneStar()) addUnlessExact(pattern.key(), matching);
    }
    if (matching.size() > 1) matching.sort(Comparator.comparingInt(Alias::position));
    return matching;
  }

  private void addUnlessExact(String name, List<Alias> matching) {
    for (Alias alias : byName.getOrDefault(name, List.of())) {
      if (!alias.isExact()) matching.add(alias);
    }
  }

  /**
   * The request with the alias applied, or null if it already looks like the target. Otherwise an
   * alias from "a" to "a/lib" would apply to its own result for ever.
   */
  private static @Nullable String apply(Alias alias, String request, String target) {
    int star = alias.isExact() ? -1 : alias.name().indexOf('*');
    if (star < 0 || request.equals(alias.name())) {
      boolean isAlreadyReplaced = request.equals(target) || request.startsWith(target + "/");
      return isAlreadyReplaced ? null : target + request.substring(alias.name().length());
    }
    String prefix = alias.name().substring(0, star);
    String suffix = alias.name().substring(star + 1);
    int targetStar = target.indexOf('*');
    if (targetStar < 0) return request.equals(target) ? null : target;
    String before = target.substring(0, targetStar);
    String after = target.substring(targetStar + 1);
    boolean matchesItsOwnOutput = before.startsWith(prefix) && after.endsWith(suffix);
    if (matchesItsOwnOutput && request.startsWith(before) && request.endsWith(after)) return null;
    return before + request.substring(star, request.length() - suffix.length()) + after;
  }
}
