package dev.resolvent.pack.browser;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.script.Declarations;
import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Tells ES modules from CommonJS. As with bundlers, a script's syntax decides before its name. */
final class ScriptFormats {
  private static final Set<String> MODULES = Set.of(".mjs", ".mts");

  private final Host host;
  private final PackSources sources;
  private final Map<Url, Boolean> commonJs = new HashMap<>();

  ScriptFormats(Host host, PackSources sources) {
    this.host = host;
    this.sources = sources;
  }

  static boolean isJson(Url file) {
    return file.isFile() && FilePaths.extension(file).equalsIgnoreCase(".json");
  }

  boolean isCommonJs(Url file) {
    if (!file.isFile() || isJson(file)) return true;
    if (MODULES.contains(FilePaths.extension(file))) return false;
    return commonJs.computeIfAbsent(file, this::readIsCommonJs);
  }

  private boolean readIsCommonJs(Url file) {
    if (!compiles(file)) return false;
    byte[] source = sources.javaScript(file);
    if (ImportScanner.scan("script.js", source).hasModuleSyntax()) return false;
    ScriptTokens tokens = ScriptTokens.of(file.toString(), source);
    if (awaitsAtTop(tokens)) return false;
    return uses(tokens, "module", "exports", "require")
        || !(Compilation.isNeededFor(file) || isInModulePackage(file));
  }

  /**
   * A script that does not compile fails when it is linked, and so is not blamed on its importer.
   */
  private boolean compiles(Url file) {
    try {
      sources.checkCompiles(file);
      return true;
    } catch (ResolveException e) {
      if (e.code() == ErrorCode.IO_FAILURE) throw e;
      return false;
    }
  }

  /** Whether a worker can run a script as it is, be it a classic worker or a module. */
  boolean standsAlone(Url file) {
    if (!compiles(file)) return false;
    byte[] source = sources.pruned(file);
    ScanResult scan = ImportScanner.scan("script.js", source);
    if (scan.hasModuleSyntax() || !scan.imports().isEmpty()) return false;
    ScriptTokens tokens = ScriptTokens.of(file.toString(), source);
    return !awaitsAtTop(tokens) && !uses(tokens, Declarations.OF_NODE.toArray(String[]::new));
  }

  /** Whether a script has one of these free variables in it. */
  private static boolean uses(ScriptTokens tokens, String... names) {
    Declarations declarations = new Declarations(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.isAny(i, names) && declarations.isFree(i)) return true;
    }
    return false;
  }

  private static boolean awaitsAtTop(ScriptTokens tokens) {
    int asyncAt = -1;
    for (int i = 0; i < tokens.size(); i = tokens.opensFunction(i) ? tokens.after(i) : i + 1) {
      if (tokens.is(i, "async")) asyncAt = i;
      else if (tokens.is(i, ";")) asyncAt = -1;
      boolean hasOperand = tokens.isWord(i + 1) && !tokens.isAny(i + 1, "in", "instanceof");
      if (asyncAt < 0 && tokens.isKeyword(i, "await") && hasOperand && !tokens.startsLine(i + 1))
        return true;
    }
    return false;
  }

  /**
   * Whether a module was written for Node.js, where the default export of CommonJS is always all of
   * {@code module.exports}. An application's own "type" does not show that, as Vite's all have it.
   */
  boolean importsAsNodeDoes(Url file) {
    return MODULES.contains(FilePaths.extension(file))
        || (Paths.isInNodeModules(file) && isInModulePackage(file));
  }

  private boolean isInModulePackage(Url file) {
    if (Set.of(".cjs", ".cts").contains(FilePaths.extension(file))) return false;
    for (Url at = file.directory(); at != null && !FilePaths.isNodeModules(at); at = at.parent()) {
      Url place = at.resolve("package.json");
      Manifest manifest = HostFailures.asking(place, () -> host.manifest(place));
      if (manifest != null) return "module".equals(manifest.string("type"));
    }
    return false;
  }
}
