package dev.resolvent.scan.script;

import dev.resolvent.manifest.JsonString;
import dev.resolvent.scan.token.Lexemes;
import dev.resolvent.scan.token.Token;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the values of {@code process.env.NODE_ENV} and of Vite's {@code import.meta.env} into a
 * script, and takes out the branches that they rule out.
 */
public final class BuildConstants {
  private final String nodeEnv;
  private final Map<String, Boolean> switches;

  public BuildConstants(String nodeEnv) {
    this.nodeEnv = nodeEnv;
    boolean isProduction = nodeEnv.equals("production");
    this.switches = Map.of("PROD", isProduction, "DEV", !isProduction, "SSR", false);
  }

  /** The value of {@code import.meta.env}, as JavaScript. */
  public String importMetaEnv(String baseUrl) {
    return "{ MODE: %s, PROD: %s, DEV: %s, SSR: false, BASE_URL: %s }"
        .formatted(
            new JsonString(nodeEnv),
            switches.get("PROD"),
            switches.get("DEV"),
            new JsonString(baseUrl));
  }

  /** {@code name} appears in the error about a script that is too large. */
  public TextEdits editsFor(String name, byte[] source) {
    TextEdits edits = new TextEdits();
    if (!contains(source, "NODE_ENV") && !contains(source, "meta.env")) return edits;
    ScriptTokens tokens = ScriptTokens.of(name, source);
    Declarations declarations = new Declarations(tokens);
    DeadBranches branches = new DeadBranches(tokens, declarations, edits);
    boolean importsProcess = importsProcess(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      if (!tokens.isWord(i) || tokens.kind(i - 1) == '.' || branches.isDead(i)) continue;
      boolean isMeta = tokens.matches(i, "import", ".", "meta", ".", "env");
      int env = isMeta ? i + 5 : afterProcessEnv(tokens, i);
      String member = env < 0 ? null : memberAt(tokens, env);
      if (member == null) continue;
      int end = tokens.kind(env) == '.' ? env + 2 : env + 3;
      boolean isOwn = tokens.is(i, "process") && !declarations.isFree(i) && !importsProcess;
      if (isOwn || isWritten(tokens, i, end)) continue;
      Boolean value = isMeta ? switches.get(member) : null;
      if (value != null) {
        edits.replace(tokens, i, end, value.toString());
        branches.followBoolean(i, end, value);
      } else if (member.equals(isMeta ? "MODE" : "NODE_ENV")) {
        edits.replace(tokens, i, end, new JsonString(nodeEnv).toString());
        branches.followString(i, end, nodeEnv);
      }
    }
    return edits;
  }

  private static boolean contains(byte[] source, String ascii) {
    return Lexemes.find(source, 0, source.length, ascii) < source.length;
  }

  /** Whether the script imports "process", so that its own variable of that name is Node's. */
  private static boolean importsProcess(ScriptTokens tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.kind(i) != Token.STRING) continue;
      if (!tokens.is(i - 1, "from") && !tokens.matches(i - 2, "require", "(")) continue;
      String specifier = tokens.string(i);
      if ("process".equals(specifier) || "node:process".equals(specifier)) return true;
    }
    return false;
  }

  private static int afterProcessEnv(ScriptTokens tokens, int i) {
    boolean isOfGlobal = tokens.isAny(i, "globalThis", "global") && tokens.kind(i + 1) == '.';
    int process = isOfGlobal ? i + 2 : i;
    return tokens.matches(process, "process", ".", "env") ? process + 3 : -1;
  }

  private static @Nullable String memberAt(ScriptTokens tokens, int i) {
    if (tokens.kind(i) == '.' && tokens.isWord(i + 1)) return tokens.text(i + 1);
    return tokens.kind(i) == '[' && tokens.kind(i + 2) == ']' ? tokens.string(i + 1) : null;
  }

  private static boolean isWritten(ScriptTokens tokens, int from, int to) {
    if (tokens.is(from - 1, "delete")) return true;
    int operator = tokens.isAny(to, "+", "|", "&", "?") ? (tokens.isDoubled(to) ? 2 : 1) : 0;
    return tokens.isAssignment(to + operator);
  }
}
