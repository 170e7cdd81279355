package dev.resolvent.pack.adapter;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The modules that the adapter's own scripts load from the project when they first need them. No
 * scan of the project finds these, so a pack takes them from here. Whoever makes such a script load
 * another module lists it here.
 *
 * <p>Each specifier is required from the project's directory, and the project need not have it.
 */
public final class LazyPolyfills {
  /** For each global, the modules that it may come from. The first that the project has is used. */
  private static final Map<String, List<String>> OF_GLOBALS =
      Map.of("Buffer", List.of("node:buffer", "buffer"));

  /** For each of the adapter's own built-ins, by its script, all the modules that it may load. */
  private static final Map<String, List<String>> OF_SCRIPTS =
      Map.of(
          "builtins/console", List.of("node:util"),
          "builtins/crypto", List.of(NodeLibrary.POLYFILL + "crypto", "node:buffer"),
          "builtins/url", List.of(NodeLibrary.POLYFILL + "url"));

  private LazyPolyfills() {}

  public static Set<String> globals() {
    return OF_GLOBALS.keySet();
  }

  public static List<String> ofGlobal(String name) {
    return OF_GLOBALS.getOrDefault(name, List.of());
  }

  public static List<String> of(Builtin builtin) {
    if (builtin instanceof Builtin.Mended mended)
      return List.of(NodeLibrary.POLYFILL + mended.name());
    return builtin instanceof Builtin.Script script
        ? OF_SCRIPTS.getOrDefault(script.path(), List.of())
        : List.of();
  }
}
