package dev.resolvent.pack.adapter;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a built-in module is made. */
public sealed interface Builtin {
  /** The embedding program gave its exports as Java values. */
  record Values(Map<String, ?> exports) implements Builtin {}

  /** The embedding program gave the source of an ECMAScript module. */
  record Source(String text) implements Builtin {}

  /** The embedding program named another module, which has yet to be resolved. */
  record Named(String specifier) implements Builtin {}

  /** It is another module, such as a polyfill, that has been found. */
  record Alias(Located target) implements Builtin {}

  /** It is a polyfill, behind one of the adapter's ECMAScript modules that mends it. */
  record Mended(String name) implements Builtin {}

  /** It is one of the adapter's own scripts, by its path among the resources. */
  record Script(String path) implements Builtin {}

  /** Matches a source that passes on one module's default export, and perhaps its other exports. */
  Pattern REEXPORT =
      Pattern.compile(
          "\\s*(?:export\\s*\\*\\s*from\\s*['\"](?<before>[^'\"\\\\]+)['\"][\\s;]*)?"
              + "export\\s*\\{\\s*default\\s*}\\s*from\\s*['\"](?<target>[^'\"\\\\]+)['\"][\\s;]*"
              + "(?:export\\s*\\*\\s*from\\s*['\"]\\k<target>['\"][\\s;]*)?");

  /**
   * A source that only re-exports another module becomes that module. As an ECMAScript module, it
   * could not be part of the {@code require} cycles that polyfills have.
   */
  static Builtin ofSource(String text) {
    Matcher match = REEXPORT.matcher(text);
    if (!match.matches()) return new Source(text);
    String before = match.group("before");
    String target = match.group("target");
    return before == null || before.equals(target) ? new Named(target) : new Source(text);
  }

  static String plainName(String name) {
    return name.startsWith("node:") ? name.substring("node:".length()) : name;
  }
}
