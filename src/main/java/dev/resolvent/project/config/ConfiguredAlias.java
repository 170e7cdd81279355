package dev.resolvent.project.config;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.machine.stack.MeteredPattern;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/**
 * A rule in a config that replaces some specifiers.
 *
 * @param key which specifiers
 * @param targets what to try in turn
 * @param origin the config that has the rule, or the package.json that names its framework
 * @param reach whose imports it is known to apply to
 */
public record ConfiguredAlias(Key key, List<ConfigValue> targets, Url origin, Reach reach) {
  /** Whose imports an alias applies to. */
  public enum Reach {
    /** It is in the config of the package's own build, and so comes before the other rules. */
    BUILD,
    /**
     * It is in the config of another tool, such as Jest, and is tried once the usual rules have
     * failed.
     */
    TOOL,
    /**
     * It applies only in tests, because it is as broad as "any style sheet" and would hide faults
     * elsewhere.
     */
    TESTS
  }

  /** Which specifiers an alias replaces. */
  public sealed interface Key {
    /** Turns the text of a target into what is to be resolved; null if the key does not match. */
    @Nullable UnaryOperator<String> match(String specifier);
  }

  /**
   * A name and its subpaths. With a final "$" it is the name alone, and with "/*" only subpaths.
   */
  public record Name(String name) implements Key {
    @Override
    public @Nullable UnaryOperator<String> match(String specifier) {
      if (name.length() > 1 && name.endsWith("$"))
        return name.equals(specifier + "$") ? target -> target : null;
      String prefix = name.endsWith("/*") ? name.substring(0, name.length() - 1) : name;
      if (!specifier.startsWith(prefix)) return null;
      String rest = (prefix.endsWith("/") ? "/" : "") + specifier.substring(prefix.length());
      if (!rest.isEmpty() && !rest.startsWith("/")) return null;
      return target -> Paths.withoutFinalSlash(target.replace("/*", "")) + rest;
    }
  }

  /** A regular expression. Jest replaces the whole specifier, and bundlers only what matched. */
  public record Matching(MeteredPattern pattern, boolean replacesWhole) implements Key {
    @Override
    public @Nullable UnaryOperator<String> match(String specifier) {
      MatchResult match = pattern.find(specifier);
      if (match == null) return null;
      String before = replacesWhole ? "" : specifier.substring(0, match.start());
      String after = replacesWhole ? "" : specifier.substring(match.end());
      return target -> before + withGroups(target, match) + after;
    }

    private static String withGroups(String target, MatchResult match) {
      StringBuilder out = new StringBuilder();
      for (int i = 0; i < target.length(); i++) {
        int group =
            target.charAt(i) == '$' && i + 1 < target.length()
                ? Character.digit(target.charAt(i + 1), 10)
                : -1;
        if (group < 0 || group > match.groupCount()) {
          out.append(target.charAt(i));
        } else {
          out.append(requireNonNullElse(match.group(group), ""));
          i++;
        }
      }
      return out.toString();
    }
  }
}
