package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.browser.PackUnit.Role;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Says what is made of a file, by its name, by Vite's queries and by the import's attribute. */
final class ImportTargets {
  private static final Set<String> SCRIPTS =
      Set.of(".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx", ".es", ".es6");
  private static final Set<String> ASSETS =
      Set.of(
          ".apng",
          ".avif",
          ".bmp",
          ".cur",
          ".gif",
          ".ico",
          ".jfif",
          ".jpeg",
          ".jpg",
          ".jxl",
          ".png",
          ".svg",
          ".webp",
          ".aac",
          ".flac",
          ".m4a",
          ".mov",
          ".mp3",
          ".mp4",
          ".ogg",
          ".opus",
          ".vtt",
          ".wav",
          ".webm",
          ".eot",
          ".otf",
          ".ttf",
          ".woff",
          ".woff2",
          ".pdf",
          ".txt",
          ".webmanifest");
  private static final Set<String> COMPILED =
      Set.of(".vue", ".svelte", ".astro", ".mdx", ".scss", ".sass", ".less", ".styl");

  /** The queries with which a plugin or Vite itself gives something else than the plain import. */
  private static final Set<String> TRANSFORMS =
      Set.of("inline", "init", "react", "component", "sharedworker");

  private ImportTargets() {}

  private static String extension(Url file) {
    return FilePaths.extension(file).toLowerCase(Locale.ROOT);
  }

  static boolean isScript(Url file) {
    return SCRIPTS.contains(extension(file));
  }

  static boolean isSheet(Url file) {
    return extension(file).equals(".css");
  }

  /** Whether a computed specifier may mean this file. */
  static boolean isLoadable(Url file) {
    return isScript(file)
        || isSheet(file)
        || ScriptFormats.isJson(file)
        || ASSETS.contains(extension(file));
  }

  /** The unit that a URL to a file leads to. */
  static PackUnit fetched(Url found) {
    Url file = found.withoutQueryAndFragment();
    if (COMPILED.contains(extension(file))) throw needsItsCompiler(file);
    return new PackUnit(file, isSheet(file) ? Role.SHEET : Role.ASSET);
  }

  /** The unit that an import or a require leads to. {@code type} is its attribute, or "". */
  static PackUnit imported(Url found, String type) {
    if (found.scheme().equals("empty")) return new PackUnit(PackUnit.EMPTY, Role.SCRIPT);
    Url file = found.withoutQueryAndFragment();
    List<String> query = found.query() == null ? List.of() : List.of(found.query().split("&", -1));
    for (String word : query) {
      if (TRANSFORMS.contains(word))
        throw refused(file, "the query ?" + word + " needs a bundler.");
    }
    if (query.contains("worker"))
      return new PackUnit(file, query.contains("url") ? Role.WORKER_URL : Role.WORKER_CLASS);
    if (query.contains("raw") || type.equals("text")) return new PackUnit(file, Role.TEXT);
    if (query.contains("url")) return fetched(file).as(Role.URL);
    if (type.equals("css") && isSheet(file)) return new PackUnit(file, Role.SHEET);
    if (!type.isEmpty() && !(type.equals("json") && ScriptFormats.isJson(file)))
      throw refused(file, "it is imported with the type " + Text.quoted(type) + ".");
    return new PackUnit(file, roleOf(file));
  }

  private static Role roleOf(Url file) {
    String extension = extension(file);
    if (isScript(file) || extension.isEmpty() || ScriptFormats.isJson(file)) return Role.SCRIPT;
    if (ASSETS.contains(extension)) return Role.URL;
    if (file.name().endsWith(".module.css"))
      throw refused(file, "CSS modules need a bundler, which renames their classes.");
    if (isSheet(file)) return Role.SHEET_LOADER;
    if (COMPILED.contains(extension)) throw needsItsCompiler(file);
    if (extension.equals(".node")) throw refused(file, "it is an addon of Node.js.");
    throw refused(file, "it is no script. Add ?url to import its URL, or ?raw for its text.");
  }

  private static ResolveException needsItsCompiler(Url file) {
    return refused(
        file, "it needs a compiler of its own. Compile it first, and import the result.");
  }

  private static ResolveException refused(Url file, String why) {
    String name = Text.quoted(PercentEncoding.decode(file.name()));
    return new ResolveException(INVALID_REQUEST, "Cannot pack " + name + " for a browser: " + why);
  }
}
