package dev.resolvent.graaljs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.JsonString;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import org.graalvm.polyglot.Source;

/** Writes the JavaScript that joins ECMAScript modules, CommonJS and Java. */
final class Glue {
  static final String MODULE = "application/javascript+module";

  /** The id of the module through which a {@link #facade} reaches runtime.js, with no global. */
  static final String BRIDGE = "resolvent:bridge";

  static final String BRIDGE_SOURCE =
      "export let runtime; export const connect = (value) => { runtime ??= value; };";

  /**
   * Before a module's id, the path of its {@link #body}. GraalJS's {@code load} would take a path
   * whose first colon came later for a URL.
   */
  private static final String BODY = ":";

  private static final String IMPORT_RUNTIME = "import { runtime } from '" + BRIDGE + "';\n";

  private Glue() {}

  static String bodyPath(String id) {
    return BODY + id;
  }

  /** The id of the module that a path belongs to. */
  static String idOf(String path) {
    return path.startsWith(BODY) ? path.substring(BODY.length()) : path;
  }

  static Source runtime() {
    try (InputStream in = requireNonNull(Glue.class.getResourceAsStream("runtime.js"))) {
      String text = new String(in.readAllBytes(), UTF_8);
      return Source.newBuilder("js", text, "resolvent:runtime").internal(true).buildLiteral();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A module that imports another. GraalJS evaluates each name once, hence the serial number. */
  static Source entry(String id, boolean isJson, int serial) {
    String text =
        "import * as namespace from "
            + literal(id)
            + (isJson ? " with { type: 'json' }" : "")
            + "; export { namespace }; export var isFinished = true;";
    return Source.newBuilder("js", text, "resolvent:entry-" + serial)
        .mimeType(MODULE)
        .cached(false)
        .buildLiteral();
  }

  /** A CommonJS module as a function. Its lines keep their numbers. */
  static String body(String source) {
    String code = source.startsWith("#!") ? "//" + source.substring(2) : source;
    return "(function (exports, require, module, __filename, __dirname) {" + code + "\n})";
  }

  /** An ECMAScript module that runs a CommonJS one, at its turn, and exports what that does. */
  static String facade(String id, Collection<String> names) {
    StringBuilder text = new StringBuilder(IMPORT_RUNTIME);
    text.append("const all = runtime.exportsOf(").append(literal(id)).append(");\n");
    text.append("export { all as default, all as \"module.exports\" };\n");
    int count = 0;
    for (String name : names) {
      if (name.equals("default") || name.equals("module.exports")) continue;
      String local = "member" + count++;
      text.append("const " + local + " = runtime.member(all, " + literal(name) + ");\n");
      text.append("export { " + local + " as " + literal(name) + " };\n");
    }
    return text.toString();
  }

  /** A module that throws an Error. */
  static String failure(String code, String message) {
    return IMPORT_RUNTIME + "throw runtime.error(" + literal(code) + ", " + literal(message) + ");";
  }

  private static String literal(String text) {
    return new JsonString(text).toString();
  }
}
