package dev.resolvent.cli.project;

import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.token.Token;
import dev.resolvent.scan.token.Tokenizer;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An alias in a bundler's config. The config is a program and is never run, so this is what its
 * string literals suggest.
 *
 * @param name what is replaced; with a final "$", only that very specifier is
 * @param directory where the config lies
 * @param target the literals of the value, joined as a path; empty if it has none
 */
record ConfiguredAlias(String name, Url directory, String target) {
  /** What follows the name in a specifier, or null if the alias does not apply. */
  @Nullable String restOf(String specifier) {
    if (name.length() > 1 && name.endsWith("$")) return name.equals(specifier + "$") ? "" : null;
    String prefix = name.endsWith("/*") ? name.substring(0, name.length() - 1) : name;
    if (!specifier.startsWith(prefix)) return null;
    String rest = specifier.substring(prefix.length());
    if (prefix.endsWith("/")) return "/" + rest;
    return rest.isEmpty() || rest.startsWith("/") ? rest : null;
  }

  /** The target as a path from the config. Vite reads "/src" in that way too. */
  Url place() {
    return FilePaths.asFile(FilePaths.resolve(directory, "./" + target.replace("/*", "")));
  }

  static boolean isConfig(String fileName) {
    return ImportScanner.isScript(fileName)
        && (fileName.contains(".config.") || fileName.startsWith("webpack."));
  }

  /** Reads each object or list that is given to something called "alias". */
  static List<ConfiguredAlias> readAll(Url directory, byte[] config) {
    List<ConfiguredAlias> aliases = new ArrayList<>();
    Tokenizer tokens = new Tokenizer(config, 0, config.length, false);
    while (tokens.next() != Token.END) {
      String word = wordOf(tokens);
      if (!word.equals("alias") && !word.equals("aliases") && !word.equals("entries")) continue;
      if (tokens.next() != ':' && tokens.kind() != '=') continue;
      if (tokens.next() == '{' && !word.equals("entries")) {
        readObject(tokens)
            .forEach((name, target) -> aliases.add(new ConfiguredAlias(name, directory, target)));
      } else if (tokens.kind() == '[') {
        readList(tokens, directory, aliases);
      }
    }
    aliases.removeIf(alias -> alias.name().isEmpty());
    return aliases;
  }

  private static void readList(Tokenizer tokens, Url directory, List<ConfiguredAlias> aliases) {
    int depth = tokens.depth();
    while (tokens.next() != Token.END && tokens.depth() >= depth) {
      if (tokens.kind() != '{') continue;
      Map<String, String> entry = readObject(tokens);
      aliases.add(
          new ConfiguredAlias(
              entry.getOrDefault("find", ""), directory, entry.getOrDefault("replacement", "")));
    }
  }

  /** Each key of the object that has just been opened, with the literals of its value. */
  private static Map<String, String> readObject(Tokenizer tokens) {
    Map<String, String> members = new LinkedHashMap<>();
    int depth = tokens.depth();
    while (tokens.next() != Token.END && tokens.depth() >= depth) {
      String key = wordOf(tokens);
      if (key.isEmpty() || tokens.depth() > depth) continue;
      if (tokens.next() == ':') members.put(key, readLiterals(tokens, depth));
      if (tokens.depth() < depth) break;
    }
    return members;
  }

  private static String readLiterals(Tokenizer tokens, int depth) {
    StringJoiner literals = new StringJoiner("/");
    while (tokens.next() != Token.END && tokens.depth() >= depth) {
      if (tokens.kind() == ',' && tokens.depth() == depth) break;
      if (tokens.kind() == Token.STRING) literals.add(tokens.stringValue());
      // A pattern such as /^@\// stands for the text that it starts with.
      if (tokens.kind() == Token.VALUE && tokens.text().startsWith("/^")) {
        String pattern = tokens.text();
        literals.add(
            pattern
                .substring(2, Math.max(2, pattern.lastIndexOf('/')))
                .replace("\\", "")
                .split("\\(", 2)[0]);
      }
    }
    return literals.toString().replace("/$1", "");
  }

  private static String wordOf(Tokenizer tokens) {
    if (tokens.kind() == Token.STRING) return tokens.stringValue();
    return Token.isWord(tokens.kind()) ? tokens.text() : "";
  }
}
