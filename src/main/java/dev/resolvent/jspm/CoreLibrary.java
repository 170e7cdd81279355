package dev.resolvent.jspm;

import java.util.Set;

/** The package that stands in for Node.js's built-ins in runtimes that lack them. */
final class CoreLibrary {
  static final String NAME = "@jspm/core";

  /** The specifier of a module with nothing in it. */
  static final String EMPTY = NAME + "/nodelibs/@empty";

  private static final String SCHEME = "node:";

  private CoreLibrary() {}

  /** Whether the conditions name a runtime that has no built-ins of its own. */
  static boolean isNeeded(Set<String> conditions) {
    return !conditions.contains("node") && !conditions.contains("deno");
  }

  static boolean isBuiltinUrl(String specifier) {
    return specifier.startsWith(SCHEME);
  }

  /** The specifier of the stand-in for a built-in, which is named with or without "node:". */
  static String standInFor(String builtin) {
    return NAME
        + "/nodelibs/"
        + (isBuiltinUrl(builtin) ? builtin.substring(SCHEME.length()) : builtin);
  }
}
