package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/**
 * The adapter's own scripts, which lie among this package's resources. Each is written like a
 * CommonJS module, is evaluated when it is first required, and also sees {@code host}, an object of
 * Java functions. They are marked as internal, so stack traces leave them out.
 */
final class ScriptRuntime {
  private record Started(Context context, Value require, Value commonJs) {}

  /** The file system needs this object before there can be a context, so it starts later. */
  private @Nullable Started started;

  void start(Context context, Map<String, ProxyExecutable> functions) {
    Value host = context.eval("js", "({})");
    functions.forEach(host::putMember);
    ProxyExecutable compile = arguments -> context.eval(source(arguments[0].asString()));
    Value bootstrap = context.eval("js", "({})");
    context.eval(source("bootstrap")).execute(bootstrap, compile, host);
    Value require = bootstrap.getMember("exports");
    started = new Started(context, require, require.execute("commonjs"));
  }

  private static Source source(String path) {
    String text =
        "(function (module, require, host) { 'use strict'; " + resource(path + ".js") + "\n})";
    return Source.newBuilder("js", text, "resolvent:" + path).internal(true).buildLiteral();
  }

  static String resource(String path) {
    try (InputStream in = requireNonNull(ScriptRuntime.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Context context() {
    return requireNonNull(started).context();
  }

  /** The exports of the script at a path, which has no extension. */
  Value script(String path) {
    return requireNonNull(started).require().execute(path);
  }

  /** The exports of commonjs.js. */
  Value commonJs() {
    return requireNonNull(started).commonJs();
  }

  /** Throws an {@code Error} with a {@code code}, which scripts can catch like any other. */
  RuntimeException throwError(String code, String message) {
    return commonJs().invokeMember("error", code, message).throwException();
  }
}
