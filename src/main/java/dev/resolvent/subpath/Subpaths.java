package dev.resolvent.subpath;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.Conditions;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Looks up an entry in the {@code imports} or {@code exports} of one manifest. The result is the
 * target as written, with its "*" filled in; nothing is checked against files.
 *
 * <pre>{@code
 * Subpaths browser = Subpaths.builder().browser(true).build();
 * Optional<String> target = browser.exports(manifest, "./hooks");
 * }</pre>
 *
 * <p>Threads may share an instance.
 */
public final class Subpaths {
  private final Set<String> conditions;

  private Subpaths(Set<String> conditions) {
    this.conditions = Set.copyOf(conditions);
  }

  /** Look-ups under the conditions {@code import}, {@code node} and {@code default}. */
  public static Subpaths create() {
    return builder().build();
  }

  /** Starts from the options of {@link #create()}. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The target of an entry such as "#dep", or empty if the manifest has no {@code imports}.
   *
   * @throws SubpathException if the entry is missing or none of its conditions match
   * @throws ResolveException if the entry does not start with "#" or the field is no object
   */
  public Optional<String> imports(Manifest manifest, String entry) {
    JsonValue field = manifest.get("imports");
    if (field == null || !field.isTruthy()) return Optional.empty();
    if (!entry.startsWith("#")) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER, "The entry " + Text.quoted(entry) + " does not start with '#'");
    }
    if (!(field instanceof JsonObject map)) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "The \"imports\" of " + nameOf(manifest) + " are not an object");
    }
    return Optional.of(lookUp(map, entry, manifest, PACKAGE_IMPORT_NOT_DEFINED));
  }

  /**
   * The target of an entry, or empty if the manifest has no {@code exports}. The entry is ".",
   * "./x", "x", or the package's name with or without a subpath.
   *
   * @throws SubpathException if the entry is missing or none of its conditions match
   * @throws ResolveException if the field mixes subpaths with conditions
   */
  public Optional<String> exports(Manifest manifest, String entry) {
    JsonValue field = manifest.get("exports");
    if (field == null || !field.isTruthy()) return Optional.empty();
    JsonObject map =
        field instanceof JsonObject object && KeyIndex.of(object).hasSubpathKeys()
            ? object
            : JsonObject.of(Map.of(".", field));
    KeyIndex.of(map).checkUnmixed(nameOf(manifest));
    return Optional.of(
        lookUp(
            map, toSubpath(entry, manifest.string("name")), manifest, PACKAGE_PATH_NOT_EXPORTED));
  }

  private static String toSubpath(String entry, @Nullable String name) {
    if (entry.isEmpty() || entry.equals(".") || entry.equals(name)) return ".";
    if (name != null && entry.startsWith(name + "/")) return "." + entry.substring(name.length());
    return entry.startsWith("./") ? entry : "./" + entry;
  }

  private String lookUp(JsonObject map, String entry, Manifest manifest, ErrorCode code) {
    String owner = nameOf(manifest);
    Limits.checkLength(entry.length(), entry, owner);
    KeyMatch match = bestMatch(KeyIndex.of(map), entry);
    if (match == null || !match.target().isTruthy()) {
      throw new SubpathException(
          code,
          SubpathException.Kind.MISSING_ENTRY,
          "Missing entry " + Text.quoted(entry) + " in " + owner);
    }
    String target = firstTarget(match.target());
    if (target == null) {
      throw new SubpathException(
          code,
          SubpathException.Kind.NO_MATCHING_CONDITION,
          "No condition of the entry "
              + Text.quoted(entry)
              + " in "
              + owner
              + " is among "
              + new TreeSet<>(conditions));
    }
    return match.isDirectoryMapping()
        ? target + match.captured()
        : KeyMatch.substitute(target, match.captured(), owner);
  }

  private static @Nullable KeyMatch bestMatch(KeyIndex keys, String entry) {
    KeyMatch exact = keys.exact(entry);
    return exact != null ? exact : keys.bestPatternOrDirectory(entry);
  }

  /** An array falls back to its next item; an object commits to its first matching condition. */
  private @Nullable String firstTarget(JsonValue root) {
    Deque<JsonValue> untried = new ArrayDeque<>(List.of(root));
    while (!untried.isEmpty()) {
      JsonValue target = untried.pop();
      if (target instanceof JsonString string && string.isTruthy()) return string.value();
      if (target instanceof JsonArray array) {
        for (int i = array.items().size() - 1; i >= 0; i--) untried.push(array.items().get(i));
      } else if (target instanceof JsonObject object) {
        int position = Conditions.next(object, 0, conditions);
        if (position >= 0) untried.push(object.value(position));
      }
    }
    return null;
  }

  private static String nameOf(Manifest manifest) {
    String name = manifest.string("name");
    return name == null ? "the package" : "the package " + Text.quoted(name);
  }

  /** Chooses the conditions. {@code default} always matches. */
  public static final class Builder {
    private boolean require;
    private boolean browser;
    private boolean unsafe;
    private List<String> conditions = List.of();

    private Builder() {}

    /** Matches {@code require} in place of {@code import}. */
    public Builder require(boolean require) {
      this.require = require;
      return this;
    }

    /** Matches {@code browser} in place of {@code node}. */
    public Builder browser(boolean browser) {
      this.browser = browser;
      return this;
    }

    /** Matches only the given {@link #conditions}, whatever the other options say. */
    public Builder unsafe(boolean unsafe) {
      this.unsafe = unsafe;
      return this;
    }

    /** Further conditions to match. The manifest's order decides among them. */
    public Builder conditions(String... conditions) {
      this.conditions = List.of(conditions);
      return this;
    }

    /** Makes the look-up functions. */
    public Subpaths build() {
      Set<String> all = new HashSet<>(conditions);
      if (!unsafe) {
        all.addAll(List.of(require ? "require" : "import", browser ? "browser" : "node"));
      }
      return new Subpaths(all);
    }
  }
}
