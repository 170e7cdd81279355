package dev.resolvent.typescript.search;

import static dev.resolvent.typescript.path.FileKind.DECLARATIONS;
import static dev.resolvent.typescript.path.FileKind.JAVASCRIPT;
import static dev.resolvent.typescript.path.FileKind.JSON;
import static dev.resolvent.typescript.path.FileKind.TYPESCRIPT;

import dev.resolvent.typescript.path.FileKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of file that one pass of a search accepts, and the extensions that it tries. */
@SuppressWarnings("ImmutableEnumChecker") // The collections are immutable copies.
enum Wanted {
  CODE("TypeScript and JavaScript", TYPESCRIPT, DECLARATIONS, JAVASCRIPT),
  CODE_OR_JSON("TypeScript, JavaScript and JSON", TYPESCRIPT, DECLARATIONS, JAVASCRIPT, JSON),
  TYPED("TypeScript", TYPESCRIPT, DECLARATIONS),
  DECLARATIONS_ONLY("declarations", DECLARATIONS),
  UNTYPED("JavaScript", JAVASCRIPT),
  UNTYPED_OR_JSON("JavaScript and JSON", JAVASCRIPT, JSON),
  JSON_ONLY("JSON", JSON),
  /** What {@code extends} names. Only here is ".json" implied. */
  TSCONFIG("tsconfig", JSON);

  private final String label;
  private final Set<FileKind> kinds;
  private final List<String> forPlain;
  private final List<String> forJsx;
  private final List<String> forModule;
  private final List<String> forCommonJs;
  private final List<String> forJson;

  Wanted(String label, FileKind... kinds) {
    this.label = label;
    this.kinds = Set.of(kinds);
    forPlain = accepted(".ts", ".tsx", ".d.ts", ".js", ".jsx");
    forJsx = accepted(".tsx", ".ts", ".d.ts", ".jsx", ".js");
    forModule = accepted(".mts", ".d.mts", ".mjs");
    forCommonJs = accepted(".cts", ".d.cts", ".cjs");
    forJson = accepted(".d.json.ts", ".json");
  }

  /** Those of the extensions that this pass accepts. */
  List<String> accepted(String... extensions) {
    List<String> accepted = new ArrayList<>();
    for (String extension : extensions) {
      if (accepts(FileKind.of(extension))) accepted.add(extension);
    }
    return List.copyOf(accepted);
  }

  boolean accepts(@Nullable FileKind kind) {
    return kind != null && kinds.contains(kind);
  }

  /** What to try in place of an extension that was written, or of none. */
  List<String> inPlaceOf(String written) {
    return switch (written) {
      case "", ".js", ".ts", ".d.ts" -> this == TSCONFIG ? forJson : forPlain;
      case ".jsx", ".tsx" -> forJsx;
      case ".mjs", ".mts", ".d.mts" -> forModule;
      case ".cjs", ".cts", ".d.cts" -> forCommonJs;
      case ".json" -> forJson;
      default -> accepts(DECLARATIONS) ? List.of(".d" + written + ".ts") : List.of();
    };
  }

  /** The passes of a search that prefers types anywhere to JavaScript nearby. */
  List<Wanted> typesFirst() {
    return switch (this) {
      case CODE -> List.of(TYPED, UNTYPED);
      case CODE_OR_JSON -> List.of(TYPED, UNTYPED_OR_JSON);
      default -> List.of(this);
    };
  }

  String label() {
    return label;
  }
}
