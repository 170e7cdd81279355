package dev.resolvent.pack.adapter;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The modules that the adapter's own scripts load from the project when they first need them. No
 * scan of the project finds these, so a pack takes them from here. Whoever makes such a script load
 * another module lists it here.
 *
 * <p>Each specifier is required from the project's directory, and the project need not have it.
 */
public final class LazyPolyfills {
  private static final List<String> STREAMS = List.of("web-streams-polyfill");

  /** The classes that make a stream or give one out. Readers and controllers come with those. */
  private static final Set<String> STREAM_GLOBALS =
      Set.of(
          "Blob",
          "CompressionStream",
          "DecompressionStream",
          "File",
          "ReadableStream",
          "Request",
          "Response",
          "TextDecoderStream",
          "TextEncoderStream",
          "TransformStream",
          "WritableStream");

  /** For each mended built-in, what its module may load besides the polyfill that it mends. */
  private static final Map<String, List<String>> OF_MENDED =
      Map.of("fs", List.of("node:buffer"), "fs/promises", List.of("node:fs"), "stream", STREAMS);

  /** For each of the adapter's own built-ins, by its script, all the modules that it may load. */
  private static final Map<String, List<String>> OF_SCRIPTS =
      Map.of(
          "builtins/console", List.of("node:util"),
          "builtins/crypto", List.of(NodeLibrary.POLYFILL + "crypto", "node:buffer"),
          "builtins/stream-web", STREAMS,
          "builtins/url", List.of(NodeLibrary.POLYFILL + "url"));

  private LazyPolyfills() {}

  public static Set<String> globals() {
    return Stream.concat(Stream.of("Buffer"), STREAM_GLOBALS.stream()).collect(toUnmodifiableSet());
  }

  /** The modules that one of the {@link #globals} may come from, the preferred one first. */
  public static List<String> ofGlobal(String name) {
    return STREAM_GLOBALS.contains(name) ? STREAMS : List.of("node:buffer", "buffer");
  }

  public static List<String> of(Builtin builtin) {
    if (builtin instanceof Builtin.Mended mended) {
      List<String> modules = new ArrayList<>(OF_MENDED.getOrDefault(mended.name(), List.of()));
      modules.add(NodeLibrary.POLYFILL + mended.name());
      return modules;
    }
    return builtin instanceof Builtin.Script script
        ? OF_SCRIPTS.getOrDefault(script.path(), List.of())
        : List.of();
  }
}
