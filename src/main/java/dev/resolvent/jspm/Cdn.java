package dev.resolvent.jspm;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where packages are published: the form of their URLs, their configuration, and their versions.
 * The methods are plain functions, which name the URLs to fetch and do no I/O themselves.
 *
 * <pre>{@code
 * Cdn unpkg = KnownCdn.UNPKG;
 * Cdn own = Cdn.template("https://static.example.com/{name}@{version}/");
 * }</pre>
 */
public interface Cdn {
  /**
   * A CDN whose packages lie at a URL with <code>{name}</code> and <code>{version}</code> in it. It
   * lists no versions, so ranges need a registry.
   *
   * @throws IllegalArgumentException if a placeholder is missing, or the rest is no directory's URL
   */
  static Cdn template(String template) {
    return new TemplateCdn(template);
  }

  /** The directory of a package. Neither argument holds a character that needs escaping. */
  Url packageUrl(String name, String version);

  /** The directory of the package that a directory is or lies in; null if it is not on this CDN. */
  @Nullable Url boundary(Url directory);

  /** Where a package's configuration is, in the shape of a package.json; null if it has none. */
  default @Nullable Url configurationUrl(Url packageUrl) {
    return PackageFile.urlIn(packageUrl);
  }

  /**
   * The URLs that tell a package's versions, to be fetched in order until one has a match. With
   * none, only an exact version resolves.
   *
   * @param range an npm range or a dist-tag
   */
  default List<Url> versionUrls(String name, String range) {
    return List.of();
  }

  /**
   * Reads the reply from one of {@link #versionUrls}. For a range, it returns versions to choose
   * from; for a dist-tag, the tagged version alone, or none. The default reads the replies of
   * npm-style registries.
   *
   * @throws IllegalArgumentException if the reply is malformed
   */
  default List<String> versions(String reply, String range) {
    return Listing.read(reply).versionsFor(range);
  }

  /**
   * This CDN with the URLs that belong in an import map. It is the CDN itself, unless its usual
   * URLs serve modules whose imports never reach the map, as those of esm.sh do.
   */
  default Cdn forImportMap() {
    return this;
  }
}
