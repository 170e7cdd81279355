package dev.resolvent.pack.browser;

import dev.resolvent.manifest.JsonString;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Replaces a call of Vite's {@code import.meta.glob} with the object that it gives. */
final class GlobLinker {
  private static final Set<String> OPTIONS = Set.of("eager", "import", "query");

  private final OpenScript script;
  private final ScriptTokens tokens;

  GlobLinker(OpenScript script) {
    this.script = script;
    this.tokens = script.tokens;
  }

  /** {@code at} is the first token of the patterns. */
  void link(ScannedReference glob, int at) {
    int call = tokens.parent(at);
    if (glob.isComputed() || !tokens.matches(call - 5, "import", ".", "meta", ".", "glob"))
      throw OpenScript.unsupported("A glob must be import.meta.glob with literal patterns.");
    Map<String, String> options = optionsAt(tokens.after(at) + 1, tokens.partner(call));
    String query = options.getOrDefault("query", "").replaceFirst("^\\??(?=.)", "?");
    String name = options.get("import");
    String member = name == null || name.equals("*") ? "" : "[" + new JsonString(name) + "]";
    StringJoiner object = new StringJoiner(", ", "({ ", " })");
    for (Url file : script.context.choices.matching(script.file, glob)) {
      PackUnit target = ImportTargets.imported(query.isEmpty() ? file : file.resolve(query), "");
      PackUnit module = script.context.importable(target, script.file);
      if (name != null) script.context.exportedNames.addAsked(file, List.of(name));
      String value =
          "true".equals(options.get("eager"))
              ? script.namespaceOf(module, true) + member
              : "() => import(%s).then((module) => module%s)"
                  .formatted(script.link(module, false, true), member);
      object.add(new JsonString(keyOf(file, glob)) + ": " + value);
    }
    // After a line with no semicolon, a bare parenthesis would call that line's value.
    script.edits.replace(tokens, call - 5, tokens.after(call), "Object" + object);
  }

  private Map<String, String> optionsAt(int brace, int endOfCall) {
    Map<String, String> options = new HashMap<>();
    if (brace >= endOfCall) return options;
    for (int i = brace + 1; i < tokens.partner(brace) || tokens.kind(brace) != '{'; i += 4) {
      String value =
          tokens.isAny(i + 2, "true", "false") ? tokens.text(i + 2) : tokens.string(i + 2);
      String key = tokens.isWord(i) ? tokens.text(i) : String.valueOf(tokens.string(i));
      if (value == null || !OPTIONS.contains(key) || !tokens.isAny(i + 3, ",", "}"))
        throw OpenScript.unsupported(
            "A glob takes only the options eager, import and query, each with a literal.");
      options.put(key, value);
    }
    return options;
  }

  /** Vite names a file from the importer, unless some pattern starts from the root. */
  private String keyOf(Url file, ScannedReference glob) {
    boolean isRelative =
        glob.glob().orElseThrow().patterns().stream()
            .allMatch(pattern -> pattern.startsWith("!") || Paths.isRelative(pattern));
    Url from = isRelative ? script.file.directory() : script.context.project.directory();
    String path = PercentEncoding.decode(FilePaths.relative(from, file));
    return path.startsWith("../") ? path : (isRelative ? "./" : "/") + path;
  }
}
