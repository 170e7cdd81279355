package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import com.caoccao.javet.swc4j.Swc4j;
import com.caoccao.javet.swc4j.enums.Swc4jMediaType;
import com.caoccao.javet.swc4j.enums.Swc4jModuleKind;
import com.caoccao.javet.swc4j.enums.Swc4jSourceMapOption;
import com.caoccao.javet.swc4j.exceptions.Swc4jCoreException;
import com.caoccao.javet.swc4j.options.Swc4jDecoratorsTranspileOption;
import com.caoccao.javet.swc4j.options.Swc4jJsxRuntimeOption;
import com.caoccao.javet.swc4j.options.Swc4jTranspileOptions;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One call of swc4j, with a tsconfig's options put into its terms. */
final class SwcCall {
  private static final Pattern FACTORY_PRAGMA = Pattern.compile("\\*\\s*@jsx\\s+[\\w$]");
  private static final Pattern PLACE = Pattern.compile("\\s+at file:\\S*?(:\\d+:\\d+)");

  private final Url file;
  private final String source;
  private final JsonObject options;
  private final Swc4j swc = new Swc4j();

  SwcCall(Url file, String source, JsonObject options) {
    this.file = file;
    this.source = source;
    this.options = options;
  }

  String run() {
    try {
      String code = transpile(Swc4jModuleKind.Esm);
      code =
          MixedModules.isCommonJs(file, source, code)
              ? MixedModules.withRequires(transpile(Swc4jModuleKind.Cjs))
              : MixedModules.withImports(code);
      boolean assignsFields =
          isTypeScript()
              && options.get(Option.USE_DEFINE_FOR_CLASS_FIELDS.key()) == JsonLiteral.FALSE;
      return assignsFields ? AssignedFields.in(code, swc) : code;
    } catch (Swc4jCoreException e) {
      throw syntaxError(e);
    }
  }

  private String transpile(Swc4jModuleKind kind) throws Swc4jCoreException {
    Swc4jTranspileOptions settings =
        new Swc4jTranspileOptions()
            .setMediaType(mediaType())
            .setModuleKind(kind)
            .setSourceMap(Swc4jSourceMapOption.Inline)
            .setInlineSources(false)
            .setJsx(jsx())
            .setDecorators(
                isOn(Option.EXPERIMENTAL_DECORATORS)
                    ? Swc4jDecoratorsTranspileOption.LegacyTypeScript(
                        isOn(Option.EMIT_DECORATOR_METADATA))
                    : Swc4jDecoratorsTranspileOption.Ecma())
            // JavaScript has no types, so an import that is not used is there for its effects.
            .setVerbatimModuleSyntax(!isTypeScript() || isOn(Option.VERBATIM_MODULE_SYNTAX));
    return swc.transpile(source, settings).getCode();
  }

  private boolean isTypeScript() {
    return mediaType() != Swc4jMediaType.Jsx;
  }

  private Swc4jMediaType mediaType() {
    return switch (FilePaths.extension(file)) {
      case ".jsx" -> Swc4jMediaType.Jsx;
      case ".tsx" -> Swc4jMediaType.Tsx;
      default -> Swc4jMediaType.TypeScript;
    };
  }

  private Swc4jJsxRuntimeOption jsx() {
    // swc refuses a comment that names a factory, unless the runtime is the classic one.
    if (!word(Option.JSX, "").equals("react") && !FACTORY_PRAGMA.matcher(source).find())
      return Swc4jJsxRuntimeOption.Automatic(false, word(Option.JSX_IMPORT_SOURCE, "react"));
    return Swc4jJsxRuntimeOption.Classic(
        word(Option.JSX_FACTORY, "React.createElement"),
        word(Option.JSX_FRAGMENT_FACTORY, "React.Fragment"));
  }

  private boolean isOn(Option option) {
    return options.get(option.key()) == JsonLiteral.TRUE;
  }

  private String word(Option option, String unlessSet) {
    return Objects.requireNonNullElse(options.string(option.key()), unlessSet);
  }

  /** swc's message has the cause, a drawing of the line, and then the place. */
  private ResolveException syntaxError(Swc4jCoreException thrown) {
    String message = String.valueOf(thrown.getMessage());
    Matcher place = PLACE.matcher(message);
    boolean hasPlace = place.find();
    String cause =
        message
            .substring(0, hasPlace ? place.start() : message.length())
            .lines()
            .findFirst()
            .orElse("");
    return new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Cannot compile "
            + file
            + (hasPlace ? place.group(1) : "")
            + ": "
            + Text.printable(cause.replaceFirst("^SyntaxError: ", "")),
        thrown);
  }
}
