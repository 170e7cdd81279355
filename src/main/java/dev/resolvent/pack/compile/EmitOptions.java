package dev.resolvent.pack.compile;

import static dev.resolvent.typescript.options.Option.EMIT_DECORATOR_METADATA;
import static dev.resolvent.typescript.options.Option.EXPERIMENTAL_DECORATORS;
import static dev.resolvent.typescript.options.Option.JSX;
import static dev.resolvent.typescript.options.Option.JSX_FACTORY;
import static dev.resolvent.typescript.options.Option.JSX_FRAGMENT_FACTORY;
import static dev.resolvent.typescript.options.Option.JSX_IMPORT_SOURCE;
import static dev.resolvent.typescript.options.Option.PRESERVE_VALUE_IMPORTS;
import static dev.resolvent.typescript.options.Option.TARGET;
import static dev.resolvent.typescript.options.Option.USE_DEFINE_FOR_CLASS_FIELDS;
import static dev.resolvent.typescript.options.Option.VERBATIM_MODULE_SYNTAX;

import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Writes the options that a compiler is given, with every default filled in. */
final class EmitOptions {
  private static final Set<String> TARGETS_WITHOUT_FIELDS =
      Set.of(
          "es3", "es5", "es6", "es2015", "es2016", "es2017", "es2018", "es2019", "es2020",
          "es2021");

  private final CompilerOptions declared;
  private final Map<String, JsonValue> members = new LinkedHashMap<>();

  private EmitOptions(CompilerOptions declared) {
    this.declared = declared;
  }

  static JsonObject of(CompilerOptions declared) {
    return new EmitOptions(declared).toJson();
  }

  private JsonObject toJson() {
    // Nothing else will compile the JSX, and a production build of React has no jsxDEV.
    if (declared.choice(JSX).equals("react")) {
      members.put(JSX.key(), new JsonString("react"));
      putWord(JSX_FACTORY, "React.createElement");
      putWord(JSX_FRAGMENT_FACTORY, "React.Fragment");
    } else {
      members.put(JSX.key(), new JsonString("react-jsx"));
      putWord(JSX_IMPORT_SOURCE, "react");
    }
    putFlag(EXPERIMENTAL_DECORATORS, false);
    putFlag(EMIT_DECORATOR_METADATA, false);
    putFlag(USE_DEFINE_FOR_CLASS_FIELDS, !TARGETS_WITHOUT_FIELDS.contains(declared.choice(TARGET)));
    putFlag(VERBATIM_MODULE_SYNTAX, declared.flag(PRESERVE_VALUE_IMPORTS, false));
    return (JsonObject) JsonValue.of(members);
  }

  private void putWord(Option option, String unlessSet) {
    String word = declared.choice(option);
    members.put(option.key(), new JsonString(word.isEmpty() ? unlessSet : word));
  }

  private void putFlag(Option option, boolean unlessSet) {
    members.put(
        option.key(), declared.flag(option, unlessSet) ? JsonLiteral.TRUE : JsonLiteral.FALSE);
  }
}
