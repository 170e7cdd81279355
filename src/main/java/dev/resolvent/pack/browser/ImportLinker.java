package dev.resolvent.pack.browser;

import static java.util.stream.Collectors.joining;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.browser.BrowserResolution.Found;
import dev.resolvent.pack.browser.PackUnit.Role;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedImport.Kind;
import dev.resolvent.scan.script.Extents;
import dev.resolvent.scan.script.LineCursor;
import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.scan.token.Token;
import dev.resolvent.url.Url;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Links a script's imports. The specifier of an import becomes its target's key. A call of require
 * stays as it is, and finds its target in a table.
 */
final class ImportLinker {
  private final OpenScript script;
  private final ScriptTokens tokens;
  private final PackContext context;
  private final ImportClauses clauses;
  private final FreeVariables variables;

  /** For each specifier, a function that gives what it exports. */
  private final Map<String, String> loaders = new LinkedHashMap<>();

  final Map<String, Url> requiredFiles = new HashMap<>();

  ImportLinker(OpenScript script, FreeVariables variables) {
    this.script = script;
    this.tokens = script.tokens;
    this.context = script.context;
    this.clauses = new ImportClauses(tokens);
    this.variables = variables;
  }

  void link(ScanResult scan) {
    link(scan.imports(), false);
    link(scan.computedImports(), true);
  }

  private void link(List<ScannedImport> imports, boolean areComputed) {
    LineCursor cursor = new LineCursor(tokens.source());
    for (ScannedImport source : imports) {
      int at = tokens.at(cursor.offsetOf(source.line(), source.column()));
      if (source.kind() == Kind.REQUIRE && !isRealRequire(at - 2)) continue;
      if (source.kind() == Kind.DYNAMIC && isLeftToRuntime(source)) continue;
      boolean isNeeded = !areComputed && isNeeded(source, at);
      try {
        if (areComputed) linkComputed(source, at);
        else linkLiteral(source, at, isNeeded);
      } catch (ResolveException e) {
        script.fail(source, e, isNeeded);
      }
    }
  }

  private boolean isLeftToRuntime(ScannedImport source) {
    return source.isLeftToRuntime()
        || context.sources.inSource(script.file, source).isLeftToRuntime();
  }

  /** A bundle has a require of its own, and an ES module that asks for one expects none. */
  private boolean isRealRequire(int word) {
    if (!script.linked.isLazy && !variables.countsOn("require")) return false;
    return script.declarations.isFree(word) || variables.passesRequireOn();
  }

  /** Packages load what only Node.js has once they have found that they run there. */
  private boolean isNeeded(ScannedImport source, int at) {
    if (source.kind() == Kind.IMPORT) return true;
    if (source.isOptional()) return false;
    if (!script.isInstalled) return true;
    return source.kind() == Kind.REQUIRE && !source.isDeferred() && !isConditional(at - 2);
  }

  private boolean isConditional(int call) {
    for (int i = call - 1;
        i >= Math.max(0, call - 8) && !tokens.isAny(i, ";", "{", "}", ",");
        i--) {
      if (tokens.isAny(i, "?", "&", "|", "else") || (tokens.is(i, ")") && !tokens.endsValue(i)))
        return true;
      if (tokens.is(i, ":") && !tokens.isAny(i - 2, "{", ",")) return true;
    }
    int block = tokens.parent(call);
    return tokens.is(block - 1, "else")
        || (tokens.is(block - 1, ")") && !tokens.endsValue(block - 1));
  }

  private void linkLiteral(ScannedImport source, int at, boolean isNeeded) {
    boolean isRequire = source.kind() == Kind.REQUIRE;
    String specifier = source.specifier();
    if (!isRequire && specifier.matches("(?is)(https?:|data:|//).*")) return;
    if (specifier.indexOf('!') >= 0 && specifier.matches("(?s)-?!.*|[^!]*loader[^!]*!.*"))
      throw OpenScript.unsupported(Text.quoted(specifier) + " needs a loader of webpack's.");
    Found found = context.resolution.code(specifier, script.file, isRequire);
    Url url = found.resolution().url();
    if (!url.isFile() && !url.scheme().equals("empty"))
      throw OpenScript.unsupported(
          Text.quoted(specifier)
              + " has no file, so only a framework, a plugin or a server can supply it."
              + " Pass --alias to name a file for it.");
    PackUnit target = ImportTargets.imported(url, source.typeAttribute().orElse(""));
    if (isRequire) {
      addLoader(specifier, target, found.isPolyfill(), isNeeded);
      return;
    }
    PackUnit module = context.importable(target, script.file);
    if (!module.equals(target))
      context.exportedNames.addAsked(target.source(), clauses.namesFrom(at));
    boolean isStatic = source.kind() == Kind.IMPORT;
    script.edits.replace(tokens, at, at + 1, script.link(module, isStatic, isNeeded));
    if (source.typeAttribute().isPresent())
      linkAttributes(at, isStatic, module.role() == Role.SHEET);
  }

  /** All but a style sheet has become JavaScript, which is imported with no type. */
  private void linkAttributes(int specifier, boolean isStatic, boolean isSheet) {
    int end = isStatic ? tokens.after(specifier + 2) : tokens.partner(specifier - 1);
    String attributes = isStatic ? "with { type: \"css\" }" : ", { with: { type: \"css\" } }";
    script.edits.replace(tokens, specifier + 1, end, isSheet ? attributes : "");
  }

  private void addLoader(String specifier, PackUnit target, boolean isPolyfill, boolean isNeeded) {
    String namespace = script.namespaceOf(target, isNeeded);
    boolean isScript = target.role() == Role.SCRIPT;
    String loader;
    if (isScript && context.formats.isCommonJs(target.source())) loader = namespace + ".load";
    else if (isScript && !isPolyfill)
      loader = "() => " + script.runtime() + ".required(" + namespace + ")";
    else loader = "() => " + namespace + ".default ?? " + namespace;
    loaders.put(specifier, loader);
    requiredFiles.put(specifier, target.source());
  }

  private void linkComputed(ScannedImport source, int at) {
    boolean isRequire = source.kind() == Kind.REQUIRE;
    int end = new Extents(tokens).ofAssignment(at);
    Map<String, Url> choices =
        end > at ? choicesFor(source.fixedStart().orElse(""), at, end) : Map.of();
    if (choices.isEmpty()) {
      script.warn(
          source.line(),
          "The pack holds nothing for the computed "
              + (isRequire ? "require(" : "import(")
              + source.specifier()
              + (isRequire ? "), which will throw." : "), which must give a URL."));
      return;
    }
    StringJoiner keys = new StringJoiner(", ", "{ ", " }");
    String type = source.typeAttribute().orElse("");
    choices.forEach(
        (specifier, file) -> {
          PackUnit target = ImportTargets.imported(file, type);
          if (isRequire) addLoader(specifier, target, false, false);
          else
            keys.add(
                new JsonString(specifier)
                    + ": "
                    + script.link(
                        context.importable(target, script.file), false, !script.isInstalled));
        });
    if (isRequire) return;
    script.edits.insert(tokens.start(at), script.runtime() + ".pick(" + keys + ", ");
    script.edits.insert(tokens.end(end - 1), ")");
    if (!type.isEmpty() && !type.equals("css"))
      script.edits.replace(tokens, end, tokens.partner(at - 1), "");
  }

  private Map<String, Url> choicesFor(String start, int from, int to) {
    StringBuilder rest = new StringBuilder();
    String last = "";
    for (int i = from + 1; i < to; i++) {
      String text = tokens.text(i);
      boolean isTemplatePart = tokens.parent(i) == from && text.startsWith("}");
      boolean isSummand =
          tokens.kind(i) == Token.STRING
              && tokens.is(i - 1, "+")
              && tokens.parent(i) == tokens.parent(from);
      if (isTemplatePart) last = text.substring(1).replaceFirst("(`|\\$\\{)$", "");
      else last = isSummand ? String.valueOf(tokens.string(i)) : "";
      rest.append(last);
    }
    return context.choices.matching(script.file, start, rest.toString(), last);
  }

  /** The table in which the script's require looks, as JavaScript. */
  String table() {
    return loaders.entrySet().stream()
        .map(loader -> new JsonString(loader.getKey()) + ": " + loader.getValue())
        .collect(joining(", ", "{", "}"));
  }
}
