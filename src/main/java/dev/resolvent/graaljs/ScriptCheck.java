package dev.resolvent.graaljs;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.url.Url;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/**
 * Keeps files that are no scripts, such as ".env", away from the engine. A syntax error would quote
 * a line of the file. Worse, "KEY=secret" parses, and running it would name the secret in an error.
 */
final class ScriptCheck {
  private ScriptCheck() {}

  /** Whether the URL alone shows a script. What servers send often has no extension. */
  static boolean isTrusted(Url url) {
    return !url.hasRootedPath() || url.isHttp() || ImportScanner.isScript(url.name());
  }

  /** Refuses a file unless it imports or exports something, or has a shebang, and also parses. */
  static void check(Url file, String text, Context context) {
    ScanResult scan = ImportScanner.scan(file.toString(), text);
    boolean mayBeCommonJs = scan.hasCommonJsSigns() || startsNode(text);
    if (mayBeCommonJs && parses(context, Glue.body(text), Glue.SCRIPT)) return;
    // A shell's "export KEY=secret" has the syntax of a module for the scanner, but does not parse.
    if (scan.hasModuleSyntax() && parses(context, text, Glue.MODULE)) return;
    throw new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Cannot load "
            + file
            + ": neither its name nor its contents are those of a JavaScript module");
  }

  private static boolean startsNode(String text) {
    return text.startsWith("#!") && text.lines().findFirst().orElse("").contains("node");
  }

  private static boolean parses(Context context, String text, String mimeType) {
    try {
      context.parse(
          Source.newBuilder("js", text, "resolvent:check")
              .mimeType(mimeType)
              .cached(false)
              .buildLiteral());
      return true;
    } catch (PolyglotException e) {
      if (e.isSyntaxError()) return false;
      throw e;
    }
  }
}
