package dev.resolvent.node.packages;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Built-in modules.
 *
 * @param names their names; one that starts with "node:" is built in only with that prefix
 */
public record Builtins(Set<String> names) {
  /** What {@code module.builtinModules} lists in Node.js 24. */
  public static final Builtins OF_NODE =
      new Builtins(
          Set.of(
              """
          _http_agent _http_client _http_common _http_incoming _http_outgoing _http_server \
          _stream_duplex _stream_passthrough _stream_readable _stream_transform _stream_wrap \
          _stream_writable _tls_common _tls_wrap assert assert/strict async_hooks buffer \
          child_process cluster console constants crypto dgram diagnostics_channel dns dns/promises \
          domain events fs fs/promises http http2 https inspector inspector/promises module net os \
          path path/posix path/win32 perf_hooks process punycode querystring readline \
          readline/promises repl stream stream/consumers stream/promises stream/web string_decoder \
          sys timers timers/promises tls trace_events tty url util util/types v8 vm wasi \
          worker_threads zlib node:sea node:sqlite node:test node:test/reporters\
          """
                  .split(" ")));

  /** The major version that brought each module, for those that are newer than 18. */
  private static final Map<String, Integer> ADDED_IN =
      Map.of("inspector/promises", 19, "node:sea", 20, "node:sqlite", 22, "node:ffi", 26);

  /** Those of the latest release of a major version. A version after 26 gets those of 26. */
  public static Builtins ofVersion(String version) {
    Matcher parts = Pattern.compile("v?(\\d{1,4})(\\.\\d+){0,2}").matcher(version);
    int major = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (major < 18)
      throw new IllegalArgumentException(
          Text.quoted(version) + " is no version of Node.js from 18 on");
    Set<String> names = new HashSet<>(OF_NODE.names());
    names.addAll(ADDED_IN.keySet());
    names.removeIf(name -> major < ADDED_IN.getOrDefault(name, 0));
    if (major >= 26) names.removeIf(name -> name.startsWith("_stream_"));
    return new Builtins(Set.copyOf(names));
  }

  /** The URL of a built-in that is named with or without "node:", or null. */
  public @Nullable Url find(String specifier) {
    if (!specifier.startsWith("node:")) {
      return names.contains(specifier) ? Url.parse("node:" + specifier) : null;
    }
    String name = specifier.substring("node:".length());
    boolean known =
        names.contains(specifier) || (names.contains(name) && !name.startsWith("node:"));
    return known ? Url.parse(specifier) : null;
  }

  /** A sentence for a specifier with "node:" that names none of these. */
  public String explainMissing(String specifier) {
    Integer added =
        ADDED_IN.getOrDefault(specifier, ADDED_IN.get(specifier.substring("node:".length())));
    return added == null
        ? "There is no built-in module of this name."
        : "Node.js has this module from version "
            + added
            + " on, but it is not among the built-ins that were chosen.";
  }
}
