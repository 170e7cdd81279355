package dev.resolvent.node.packages;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.Conditions;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.url.Url;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * PACKAGE_TARGET_RESOLVE: goes through the arrays and conditions of a target to its first usable
 * string.
 *
 * <p>A branch can fail in two ways. If no condition matched, the enclosing object or array goes on.
 * If it was null or invalid, an enclosing object fails with it, while an array goes on and fails
 * with the last such failure only if nothing later succeeds.
 */
public final class TargetWalk {
  /** Says where one string leads, or that it is invalid. Bundlers read strings by other rules. */
  @FunctionalInterface
  public interface Strings {
    Target judge(String target, List<String> conditions);
  }

  private static final class Level {
    final JsonValue container;
    final @Nullable Level outer;
    int next;
    @Nullable Target lastFailure;

    Level(JsonValue container, @Nullable Level outer) {
      this.container = container;
      this.outer = outer;
    }
  }

  private final Url manifest;
  private final KeyMatch match;
  private final Strings strings;
  private final Set<String> conditions;
  private boolean hasStrictArrays;
  private @Nullable Level level;

  TargetWalk(Url manifest, KeyMatch match, boolean isImports, Set<String> conditions) {
    this(
        manifest,
        match,
        conditions,
        (target, matched) -> StringTargets.resolve(target, match, manifest, isImports, matched));
  }

  public TargetWalk(Url manifest, KeyMatch match, Set<String> conditions, Strings strings) {
    this.manifest = manifest;
    this.match = match;
    this.strings = strings;
    this.conditions = conditions;
  }

  public Target first() {
    return walk(enter(match.target()));
  }

  /**
   * Like {@link #first}, but reads arrays as enhanced-resolve does. An array within an array
   * matches nothing, and no later condition is tried after an array in which nothing matches. An
   * array that holds a null, a boolean or a number is invalid as a whole, and ends the walk. A
   * fault counts even in an item after the one that is taken.
   */
  public Target firstOfCheckedArrays() {
    hasStrictArrays = true;
    Target first = first();
    while (level != null && !(first instanceof Target.Fault)) {
      if (walk(Target.NONE) instanceof Target.Fault fault) return fault;
    }
    return first;
  }

  /**
   * Resumes the walk when the last target, which named a dependency, has turned out to be invalid.
   */
  Target after(Target.Invalid invalid) {
    return walk(invalid);
  }

  /**
   * Walks on until a target is usable or no branch is left. {@code start} is the result of the last
   * branch, or null if that branch matched nothing or has only just been entered.
   */
  private Target walk(@Nullable Target start) {
    Target result = start;
    for (Level here = level; here != null; here = level) {
      if (result instanceof Target.Location
          || result instanceof Target.Dependency
          || result instanceof Target.Fault) return result;
      if (result != null) here.lastFailure = result;
      JsonValue branch = nextBranch(here);
      if (branch == null) level = here.outer;
      result = branch == null ? here.lastFailure : enter(branch);
    }
    return result == null ? Target.NONE : result;
  }

  private @Nullable JsonValue nextBranch(Level here) {
    if (here.container instanceof JsonObject object) {
      int position = here.lastFailure == null ? Conditions.next(object, here.next, conditions) : -1;
      here.next = position + 1;
      return position < 0 ? null : object.value(position);
    }
    List<JsonValue> items = ((JsonArray) here.container).items();
    while (hasStrictArrays && here.next < items.size() && items.get(here.next) instanceof JsonArray)
      here.next++;
    return here.next < items.size() ? items.get(here.next++) : null;
  }

  /**
   * Returns the result of a target that has no branches. For an object or a non-empty array, this
   * steps inside and returns null.
   */
  private @Nullable Target enter(JsonValue target) {
    if (target instanceof JsonString string) {
      return strings.judge(string.value(), matchedConditions());
    }
    if (target instanceof JsonObject object) {
      for (int i = 0; i < object.size(); i++) {
        if (isNumeric(object.key(i))) return numberAsCondition(object.key(i));
      }
    } else if (!(target instanceof JsonArray array)) {
      return target == JsonLiteral.NULL
          ? Target.NONE
          : new Target.Invalid(target.toString(), manifest, "is not a string");
    } else if (array.items().isEmpty()) {
      return Target.NONE;
    } else if (hasStrictArrays && !holdsOnlyTargets(array)) {
      level = null;
      return new Target.Invalid(target.toString(), manifest, "holds a null, a boolean or a number");
    }
    level = new Level(target, level);
    if (hasStrictArrays && target instanceof JsonArray) level.lastFailure = Target.NONE;
    return null;
  }

  private static boolean holdsOnlyTargets(JsonArray array) {
    for (JsonValue item : array.items()) {
      if (item instanceof JsonLiteral || item instanceof JsonNumber) return false;
    }
    return true;
  }

  private Target numberAsCondition(String key) {
    return new Target.Fault(
        () ->
            new ResolveException(
                INVALID_PACKAGE_CONFIGURATION,
                "The number " + Text.quoted(key) + " in " + manifest + " cannot be a condition"));
  }

  /** Whether JavaScript prints some number from 0 up to 2^32 - 1 in just this way. */
  private static boolean isNumeric(String key) {
    boolean startsWithDigit = !key.isEmpty() && key.charAt(0) >= '0' && key.charAt(0) <= '9';
    if (!startsWithDigit || !key.matches("[0-9]{1,10}(\\.[0-9]{1,22})?(e-[0-9]{1,3})?"))
      return false;
    double number = Double.parseDouble(key);
    BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
    String printed = number < 1 ? digits.toString().replace('E', 'e') : digits.toPlainString();
    return number < 0xFFFF_FFFFL && printed.equals(key);
  }

  private List<String> matchedConditions() {
    if (level == null) return List.of();
    Deque<String> matched = new ArrayDeque<>(4);
    for (Level here = level; here != null; here = here.outer) {
      if (here.container instanceof JsonObject object) matched.addFirst(object.key(here.next - 1));
    }
    return List.copyOf(matched);
  }
}
