package dev.resolvent.pack.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.TokenList;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives swc's output one module syntax. TypeScript lets a file mix the two, and swc imports the JSX
 * runtime even into CommonJS. It prints each import on a line of its own, and no line moves here.
 */
final class MixedModules {
  private static final Pattern IMPORT_EQUALS =
      Pattern.compile("(export )?import (\\S+) = require\\((.+)\\);?");
  private static final Pattern IMPORT =
      Pattern.compile(
          "import (?:(?<default>[^\\s,{*'\"]+),? )?(?:\\* as (?<all>\\S+) |(?<names>\\{.*}) )?"
              + "(?:from )?(?<specifier>['\"].*['\"]);");

  private MixedModules() {}

  /** Whether a source, which swc has compiled as an ECMAScript module, was written as CommonJS. */
  static boolean isCommonJs(Url file, String source, String compiled) {
    TokenList tokens = new TokenList(compiled.getBytes(UTF_8), 0, false);
    boolean hasExports = false;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.kind(i) != Token.EXPORT || tokens.depth(i) > 0) continue;
      if (tokens.is(i + 1, "=")) return true;
      hasExports = true;
    }
    if (hasExports) return false;
    ScanResult written = ImportScanner.scan(file.name(), source);
    boolean usesExports = compiled.contains("module.exports") || compiled.contains("exports.");
    return written.hasCommonJsSigns()
        && !compiled.contains("import.meta")
        && (usesExports || !written.hasModuleSyntax());
  }

  /** Turns each {@code import x = require("y")} into an import of the default export. */
  static String withImports(String code) {
    if (!code.contains(" = require(")) return code;
    return withImportLines(
        code,
        line -> {
          Matcher match = IMPORT_EQUALS.matcher(line);
          if (!match.matches()) return line;
          String export = match.group(1) == null ? "" : " export { " + match.group(2) + " };";
          return "import " + match.group(2) + " from " + match.group(3) + ";" + export;
        });
  }

  /** Turns each import declaration into calls of {@code require}. */
  static String withRequires(String code) {
    return withImportLines(code, MixedModules::asRequires);
  }

  private static String asRequires(String line) {
    Matcher match = IMPORT.matcher(line);
    if (!match.matches()) return line;
    String call = "require(" + match.group("specifier") + ")";
    List<String> bindings = new ArrayList<>();
    if (match.group("default") != null)
      bindings.add(
          match.group("default") + " = (m => m?.__esModule ? m.default : m)(" + call + ")");
    if (match.group("all") != null) bindings.add(match.group("all") + " = " + call);
    if (match.group("names") != null)
      bindings.add(match.group("names").replace(" as ", ": ") + " = " + call);
    return bindings.isEmpty() ? call + ";" : "const " + String.join(", ", bindings) + ";";
  }

  private static String withImportLines(String code, UnaryOperator<String> change) {
    String[] lines = code.split("\n", -1);
    for (ScannedImport each : ImportScanner.scan("compiled.ts", code).imports()) {
      if (each.line() <= lines.length)
        lines[each.line() - 1] = change.apply(lines[each.line() - 1]);
    }
    return String.join("\n", lines);
  }
}
