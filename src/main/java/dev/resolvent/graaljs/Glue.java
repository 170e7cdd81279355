package dev.resolvent.graaljs;

import dev.resolvent.manifest.JsonString;
import java.util.Collection;
import java.util.UUID;
import org.graalvm.polyglot.Source;

/** Writes the JavaScript that joins ECMAScript modules, CommonJS and Java. */
final class Glue {
  static final String MODULE = "application/javascript+module";

  static final String SCRIPT = "application/javascript";

  /** What stands before the first line of a CommonJS module. */
  static final String WRAPPER_HEAD =
      "(function (exports, require, module, __filename, __dirname) {";

  /** The id of the module through which a {@link #facade} reaches commonjs.js without a global. */
  static final String BRIDGE = "resolvent:bridge";

  static final String BRIDGE_SOURCE =
      "export let runtime; export const connect = (value) => { runtime ??= value; };";

  /**
   * This prefix turns a module's id into the path of its {@link #body}. It also keeps GraalJS's
   * {@code load} from taking the path for a URL, which it would try to fetch.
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

  /** An expression whose value is the promise of a module's evaluation. */
  static Source dynamicImport(String id) {
    return Source.newBuilder("js", "import(" + literal(id) + ")", "resolvent:await")
        .internal(true)
        .cached(false)
        .buildLiteral();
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
        .internal(true)
        .cached(false)
        .buildLiteral();
  }

  /** A module that imports a name, and then one that does not exist, so that nothing is run. */
  static Source linkOnly(String id, String name) {
    String text =
        "import { %s as tried } from %s; import { absent } from '%s';"
            .formatted(literal(name), literal(id), BRIDGE);
    return Source.newBuilder("js", text, "resolvent:link-" + UUID.randomUUID())
        .mimeType(MODULE)
        .internal(true)
        .cached(false)
        .buildLiteral();
  }

  /** Wraps a CommonJS module in a function. Its lines keep their numbers. */
  static String body(String source) {
    String code = source.startsWith("#!") ? "//" + source.substring(2) : source;
    return WRAPPER_HEAD + code + "\n})";
  }

  /**
   * An ECMAScript module that runs a CommonJS module. It is kept apart from the {@link #facade},
   * whose lines a stack trace would show under the name of the CommonJS file.
   */
  static String runner(String id) {
    return IMPORT_RUNTIME + "export const all = runtime.exportsOf(" + literal(id) + ");";
  }

  /** An ECMAScript module that stands for a CommonJS module, and exports what its runner gets. */
  static String facade(String runnerId, Collection<String> names) {
    StringBuilder text = new StringBuilder(IMPORT_RUNTIME);
    text.append("import { all } from ").append(literal(runnerId)).append(";\n");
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
