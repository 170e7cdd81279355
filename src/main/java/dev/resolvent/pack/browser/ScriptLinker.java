package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.scan.script.SloppyCode;
import dev.resolvent.scan.script.TextEdits;
import dev.resolvent.scan.token.Lexemes;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes an ES module of one script. What it adds stands on the first line and after the last. */
final class ScriptLinker {
  private static final String PARAMETERS = "exports, require, module, __filename, __dirname";
  private static final Pattern SOURCE_MAP = Pattern.compile("//[#@] sourceMappingURL=[^\\s*]*");

  private final OpenScript script;
  private final ScriptTokens tokens;
  private final PackContext context;
  private final StringBuilder head = new StringBuilder();

  /** The names that the head declares for the script's code. */
  private final List<String> given = new ArrayList<>();

  private ScriptLinker(PackContext context, LinkedUnit linked) {
    this.context = context;
    this.script = new OpenScript(context, linked);
    this.tokens = script.tokens;
  }

  static void link(PackContext context, LinkedUnit linked) {
    linked.isLazy = context.formats.isCommonJs(linked.unit.source());
    new ScriptLinker(context, linked).link();
  }

  private void link() {
    boolean isCommonJs = script.linked.isLazy;
    // The runtime must be the first import, so that it has run even where a cycle calls in early.
    if (isCommonJs) script.runtime();
    visitTokens();
    dropCommentsForTools();
    ScanResult scan = ImportScanner.scan("script.js", tokens.source());
    FreeVariables variables = new FreeVariables(tokens, script.declarations, script.edits);
    ImportLinker imports = new ImportLinker(script, variables);
    imports.link(scan);
    new UrlLinker(script).link(scan);
    give(variables);
    if (isCommonJs) {
      context.exportedNames.read(script.file, tokens.source(), imports.requiredFiles);
      wrap(imports.table(), variables);
      return;
    }
    if (variables.countsOn("require"))
      head.append(
          "const require = %s.requireFrom(%s); ".formatted(script.runtime(), imports.table()));
    setContents("", false);
  }

  private void visitTokens() {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.matches(i, "import", ".", "meta", ".", "env")) giveEnvironment(i);
      boolean isMarkup =
          tokens.kind(i) == '<'
              && tokens.isAny(i - 1, "(", "=", "=>", "return", "default", "?", ":", ",", "[");
      if (isMarkup && !tokens.is(i - 2, ".") && !tokens.is(i + 1, "!"))
        throw new ResolveException(
            INVALID_REQUEST,
            "%s has JSX in line %s, which is compiled only in a file named .jsx or .tsx"
                .formatted(script.file, script.lineOf(i)));
    }
  }

  private void giveEnvironment(int at) {
    if (!given.contains("$packEnv")) {
      given.add("$packEnv");
      head.append("const $packEnv = " + context.constants.importMetaEnv(context.base) + "; ");
    }
    script.edits.replace(tokens, at, at + 5, "$packEnv");
    String member = tokens.kind(at + 5) == '.' ? tokens.text(at + 6) : "";
    if (member.startsWith("VITE_"))
      script.warn(script.lineOf(at), "import.meta.env." + member + " is undefined in a pack.");
  }

  /** The line for a shell is valid only at the very start, and a source map no longer fits. */
  private void dropCommentsForTools() {
    byte[] source = tokens.source();
    if (Lexemes.startsWith(source, 0, source.length, "#!")) script.edits.replace(0, 2, "//");
    int end = tokens.end(tokens.size() - 1);
    Matcher map = SOURCE_MAP.matcher(new String(source, end, source.length - end, ISO_8859_1));
    while (map.find()) script.edits.replace(end + map.start(), end + map.end(), "");
  }

  private void give(FreeVariables variables) {
    List<String> names = variables.fromRuntime();
    if (!names.isEmpty()) importNames(names, PackUnit.RUNTIME);
    if (!variables.countsOn("Buffer")) return;
    Url buffer = context.resolution.buffer(script.file).orElse(null);
    if (buffer == null) {
      int at = 0;
      while (!(tokens.is(at, "Buffer") && script.declarations.isFree(at))) at++;
      script.warn(
          script.lineOf(at), "No browser has Buffer. Install buffer or @jspm/core if this runs.");
      return;
    }
    context.exportedNames.addAsked(buffer, List.of("Buffer"));
    importNames(
        List.of("Buffer"), context.importable(ImportTargets.imported(buffer, ""), script.file));
  }

  private void importNames(List<String> names, PackUnit from) {
    given.addAll(names);
    String list = String.join(", ", names);
    head.append("import { " + list + " } from " + script.link(from, true, true) + "; ");
  }

  /** Function declarations are ready before any module runs, so that a cycle can call them. */
  private void wrap(String table, FreeVariables variables) {
    SloppyCode sloppy = new SloppyCode(tokens, script.declarations, script.edits);
    head.append("export { $packLoad as load }; function $packLoad() { ");
    List<String> undeclared = new ArrayList<>(sloppy.undeclared());
    undeclared.addAll(variables.assignedGlobals());
    if (!undeclared.isEmpty())
      head.append(
          undeclared.stream()
              .map(name -> new JsonString(name).toString())
              .collect(joining(", ", "$pack.declareGlobals([", "]); ")));
    head.append("return $pack.run($packBody, () => (" + table + ")); } ");
    String obstacle = sloppy.obstacle().orElse(null);
    if (obstacle == null) {
      head.append("function $packBody(" + PARAMETERS + ") {");
      setContents("\n}\n", false);
      return;
    }
    script.warn(
        1,
        "It has "
            + obstacle
            + ", which no ES module may have. So it runs through Function(), and a Content"
            + " Security Policy must allow 'unsafe-eval'.");
    given.add(OpenScript.RUNTIME);
    String names = String.join(", ", given);
    head.append("function $packBody(...values) { Function(\"" + names + "\", ")
        .append("\"return function (" + PARAMETERS + ") {\" + ");
    setContents(" + \"\\n}\")(" + names + ").apply(this, values); }\n", true);
  }

  private void setContents(String tail, boolean isQuoted) {
    // The lambda must hold neither this nor the tokens.
    PackSources sources = context.sources;
    Url file = script.file;
    TextEdits edits = script.edits;
    String start = script.addedImports() + head;
    script.linked.contents =
        out -> {
          byte[] code = edits.applyTo(sources.pruned(file));
          out.write(start.getBytes(UTF_8));
          out.write(
              isQuoted ? new JsonString(new String(code, UTF_8)).toString().getBytes(UTF_8) : code);
          out.write(tail.getBytes(UTF_8));
        };
  }
}
