package dev.resolvent.batch;

import dev.resolvent.node.Node;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values of a request's {@code algorithm} that run on a machine. */
public enum Dialect {
  BARE("bare"),
  BARE_ADDON("bare-addon"),
  NODE_ESM("node-esm"),
  NODE_CJS("node-cjs"),
  TYPESCRIPT("typescript"),
  BUNDLER("bundler"),
  IMPORT_MAP("import-map"),
  JSPM("jspm"),
  JK("jk");

  private final String id;

  Dialect(String id) {
    this.id = id;
  }

  public static @Nullable Dialect named(String id) {
    for (Dialect dialect : values()) {
      if (dialect.id.equals(id)) return dialect;
    }
    return null;
  }

  public static String names() {
    StringJoiner names = new StringJoiner(", ");
    for (Dialect dialect : values()) names.add(dialect.id);
    return names.toString();
  }

  /** Whether the tool behind these rules can run in a Plug'n'Play project. */
  public boolean knowsPlugAndPlay() {
    return this == NODE_ESM || this == NODE_CJS || this == TYPESCRIPT || this == BUNDLER;
  }

  Setup setUp(Fields options, FileSource files) {
    return switch (this) {
      case BARE -> BareOptions.setUp(options, files);
      case BARE_ADDON -> BareOptions.setUpAddon(options, files);
      case NODE_ESM -> NodeOptions.setUp(Node.esmBuilder(), options, files);
      case NODE_CJS -> NodeOptions.setUp(Node.cjsBuilder(), options, files);
      case TYPESCRIPT -> TypeScriptOptions.setUp(options, files);
      case BUNDLER -> BundlerOptions.setUp(options, files);
      case IMPORT_MAP -> JspmOptions.setUpImportMap(options, files);
      case JSPM -> JspmOptions.setUp(options, files);
      case JK -> JkOptions.setUp(options, files);
    };
  }

  public String id() {
    return id;
  }
}
