package dev.resolvent.graph.map;

import static java.util.Objects.requireNonNull;

import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knows the URL at which a browser sees each file, and how an import map writes that URL. A map is
 * public, so no such URL has a login.
 *
 * <p>The page's own URL is unknown, so two made-up origins stand in for it. One holds what is
 * written relative to the page, and the other what is written from the root of the site.
 */
public final class SiteUrls {
  private static final String PAGE_ORIGIN = "https://page.invalid/";
  private static final String ROOT_ORIGIN = "https://root.invalid/";

  /** The folders leave room for each "../", which would be lost at the root of a URL. */
  private static final String DISK = PAGE_ORIGIN + "_/".repeat(64);

  private final Url page;
  private final Map<Url, Url> served = new HashMap<>();

  /** {@code directories} has the URL, as a page would write it, of some directories. */
  public SiteUrls(Url base, Map<Url, String> directories) {
    page = onDisk(base);
    directories.forEach(
        (directory, url) ->
            served.put(directory, requireNonNull(asUrl(url, page), url).asDirectory()));
  }

  /** Whether a text can be the URL under which a directory is served. */
  public static boolean isDirectoryAddress(String text) {
    Url url = asUrl(text, Url.parse(DISK));
    return url != null && url.isHttp() && url.equals(url.withoutQueryAndFragment());
  }

  private static Url onDisk(Url file) {
    String text = file.toString();
    return Url.parse(
        DISK
            + PercentEncoding.withStandardEscapes(
                text.substring(text.indexOf('/', "file://".length()) + 1)));
  }

  /** Where a browser finds a module; null if no browser can fetch it, as with "node:fs". */
  public @Nullable Url of(Url module) {
    if (!module.hasRootedPath())
      return module.scheme().equals("data") || module.scheme().equals("blob") ? module : null;
    Url innermost = served.isEmpty() ? null : module.directory();
    for (Url directory = innermost; directory != null; directory = directory.parent()) {
      Url url = served.get(directory);
      if (url != null)
        return Url.parse(
            url
                + PercentEncoding.withStandardEscapes(
                    module.toString().substring(directory.length())));
    }
    if (module.isFile()) return onDisk(module);
    return module.isHttp() ? module.withLoginHidden() : null;
  }

  /** What a browser makes of a specifier without any map; null for a bare one. */
  public static @Nullable Url asUrl(String specifier, Url importer) {
    Url url = parse(specifier, importer);
    return url == null ? null : url.withLoginHidden();
  }

  private static @Nullable Url parse(String specifier, Url importer) {
    if (specifier.startsWith("/")) {
      boolean isBesidePage = importer.toString().startsWith(PAGE_ORIGIN);
      return (isBesidePage ? Url.parse(ROOT_ORIGIN) : importer).tryResolve(specifier);
    }
    return specifier.startsWith("./") || specifier.startsWith("../")
        ? importer.tryResolve(specifier)
        : Url.tryParse(specifier);
  }

  /**
   * Each way in which a page may write a URL. A browser takes "a~b.js" and "a%7Eb.js" for two
   * modules, and checks a hash only for the one that the map names.
   */
  public List<String> spellingsOf(Url url) {
    String written = written(url);
    if (!url.isHttp()) return List.of(written);
    int pathEnd = written.length() - (url.length() - url.withoutQueryAndFragment().length());
    int pathStart = written.startsWith("http") ? written.indexOf('/', "https://".length()) : 0;
    String escaped =
        written.substring(0, pathStart)
            + PercentEncoding.withNodesEscapes(written.substring(pathStart, pathEnd))
            + written.substring(pathEnd);
    return escaped.equals(written) ? List.of(written) : List.of(written, escaped);
  }

  /** The URL as the map writes it. */
  public String written(Url url) {
    String text = url.toString();
    if (text.startsWith(ROOT_ORIGIN)) return text.substring(ROOT_ORIGIN.length() - 1);
    if (!text.startsWith(PAGE_ORIGIN)) return text;
    String relative = FilePaths.relative(page, url);
    return relative.startsWith("../") ? relative : "./" + relative;
  }

  /** The scopes that hold a module, from the widest to the module itself. */
  public List<Url> scopesOf(Url module) {
    List<Url> scopes = new ArrayList<>(List.of(module));
    for (Url directory = module.directory(); directory != null; directory = directory.parent()) {
      // Where the page and the served directories lie relative to each other is unknown. So a scope
      // such as "/" or "./" might also catch modules that it is not meant for, and is left out.
      boolean mayHoldOthers = page.isWithin(directory) || directory.toString().equals(ROOT_ORIGIN);
      if (served.isEmpty() || !mayHoldOthers) scopes.add(directory);
      // The made-up folders further out hold the same modules as this one.
      if (DISK.startsWith(directory.toString())) break;
    }
    Collections.reverse(scopes);
    return scopes;
  }
}
