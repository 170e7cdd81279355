package dev.resolvent.url;

import dev.resolvent.url.encoding.PercentEncoding;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An immutable URL, as the WHATWG URL Standard parses and serializes it.
 *
 * <pre>{@code
 * Url main = Url.parse("file:///app/src/main.js");
 * main.resolve("../lib/a b.js"); // file:///app/lib/a%20b.js
 * main.directory();              // file:///app/src/
 * }</pre>
 *
 * <p>Two URLs are equal when they serialize alike. Hosts beyond ASCII go through {@link
 * java.net.IDN}, which follows IDNA 2003 where browsers follow UTS #46.
 */
public final class Url {
  /** Each ancestor of a longer URL would be kept alive by it, which takes quadratic space. */
  private static final int LONGEST_TO_KEEP_ITS_DIRECTORY = 4096;

  /** 31 times this is 1 modulo 2^32, so it takes a character back out of a string's hash. */
  private static final int INVERSE_OF_31 = 0xBDEF7BDF;

  private final String href;
  private final int hash;
  private final int schemeEnd;
  private final int pathStart;
  private final int pathEnd;

  // The directory that holds this file or directory. Threads that race here compute equal values.
  private @Nullable Url container;

  // A directory's package.json, which every import from it or into it asks for.
  private @Nullable Url manifest;

  Url(String href, int schemeEnd, int pathStart, int pathEnd) {
    this.href = href;
    this.hash = href.hashCode();
    this.schemeEnd = schemeEnd;
    this.pathStart = pathStart;
    this.pathEnd = pathEnd;
  }

  /** A URL that differs from {@code relative} in its path alone, and ends with that path. */
  private Url(Url relative, String href, int hash) {
    this.href = href;
    this.hash = hash;
    this.schemeEnd = relative.schemeEnd;
    this.pathStart = relative.pathStart;
    this.pathEnd = href.length();
  }

  /**
   * Parses an absolute URL.
   *
   * @throws InvalidUrlException if it is none
   */
  public static Url parse(String text) {
    Url url = tryParse(text);
    if (url == null) throw new InvalidUrlException("'" + text + "' is not a valid URL");
    return url;
  }

  /** Parses an absolute URL, or returns null if it is none. */
  public static @Nullable Url tryParse(String text) {
    return text.indexOf(':') < 0 ? null : UrlParser.parse(text, null);
  }

  /** The {@code file:} URL of a path in any file system. The file is not looked at. */
  public static Url of(Path path) {
    return Conversions.fromPath(path);
  }

  /** The URL that an absolute URI spells. */
  public static Url of(URI uri) {
    return parse(uri.toString());
  }

  /**
   * Resolves a relative or absolute URL against this one.
   *
   * @throws InvalidUrlException if the result is no URL
   */
  public Url resolve(String reference) {
    Url url = tryResolve(reference);
    if (url == null) {
      throw new InvalidUrlException("'" + reference + "' is not a valid URL relative to " + href);
    }
    return url;
  }

  /** Resolves a relative or absolute URL against this one, or returns null if it is none. */
  public @Nullable Url tryResolve(String reference) {
    boolean isManifest = reference.equals("package.json");
    Url url = isManifest ? manifest : null;
    if (url != null) return url;
    url = reference.isEmpty() || !hasOrdinaryPath() ? null : resolvePlain(reference);
    if (isManifest) manifest = url;
    return url != null ? url : UrlParser.parse(reference, this);
  }

  /** The short cut for leading "./" and "../" and then names that need no escaping. */
  private @Nullable Url resolvePlain(String reference) {
    Url directory = directory();
    int start = 0;
    while (true) {
      if (reference.startsWith("./", start)) {
        start += 2;
      } else if (reference.startsWith("../", start)) {
        Url above = directory.parent();
        if (above == null) return null;
        directory = above;
        start += 3;
      } else {
        return start == reference.length() ? directory : directory.appendPlain(reference, start);
      }
    }
  }

  /** Appends to a directory, or returns null if the text needs the full parser. */
  private @Nullable Url appendPlain(String text, int start) {
    int extended = hash;
    int nameStart = start;
    int last = text.length() - 1;
    boolean nested = false;
    for (int i = start; i <= last; i++) {
      char c = text.charAt(i);
      if (c == '/') {
        if (isEmptyOrDots(text, nameStart, i)) return null;
        nameStart = i + 1;
        nested |= i < last;
      } else if (!isPlain(c)) {
        return null;
      }
      extended = 31 * extended + c;
    }
    if (nameStart <= last && isEmptyOrDots(text, nameStart, last + 1)) return null;
    Url url = new Url(this, href.concat(text.substring(start)), extended);
    if (!nested) url.container = this;
    return url;
  }

  private static boolean isEmptyOrDots(String text, int start, int end) {
    return end - start <= 2
        && (start == end || (text.charAt(start) == '.' && text.charAt(end - 1) == '.'));
  }

  private static boolean isPlain(char c) {
    return c != ':' && PercentEncoding.FILE_PATH.keeps(c);
  }

  /** False where a relative path is not simply appended to a prefix of this URL. */
  private boolean hasOrdinaryPath() {
    boolean guardedAgainstHost = pathStart == schemeEnd + 3 && href.charAt(pathStart - 1) == '.';
    return hasRootedPath() && !guardedAgainstHost && !isBareDrive();
  }

  /** "file:///C:" is its own directory, although no slash ends it. */
  private boolean isBareDrive() {
    return pathEnd - pathStart == 3 && isOnDrive();
  }

  private boolean isOnDrive() {
    return UrlParser.isDriveLetter(href, pathStart + 1) && isFile();
  }

  /**
   * The directory that relative URLs start from: this URL up to the last slash of its path.
   *
   * @throws InvalidUrlException if the path is opaque
   */
  public Url directory() {
    Url known = container;
    if (isDirectory()) return withoutQueryAndFragment();
    if (known != null) return known;
    if (!hasOrdinaryPath()) return resolve("./");
    return remember(prefix(href.lastIndexOf('/', pathEnd - 1) + 1));
  }

  /** The directory that holds this file or directory; null for a root or an opaque path. */
  public @Nullable Url parent() {
    Url known = container;
    if (known != null) return known;
    int length = pathEnd - pathStart;
    if (!hasRootedPath() || length == 1) return null;
    if (!isDirectory()) return isBareDrive() ? null : directory();
    if (length == 4 && isOnDrive()) return null;
    if (!hasOrdinaryPath()) return resolve("../");
    return remember(prefix(href.lastIndexOf('/', pathEnd - 2) + 1));
  }

  private Url remember(Url directory) {
    if (href.length() <= LONGEST_TO_KEEP_ITS_DIRECTORY) container = directory;
    return directory;
  }

  private Url prefix(int length) {
    int shortened = hash;
    for (int i = href.length() - 1; i >= length; i--) {
      shortened = (shortened - href.charAt(i)) * INVERSE_OF_31;
    }
    return new Url(this, href.substring(0, length), shortened);
  }

  /** This URL with a slash at the end of its path, and no query or fragment. */
  public Url asDirectory() {
    Url file = withoutQueryAndFragment();
    if (isDirectory()) return file;
    if (!hasOrdinaryPath()) return parse(file.href + "/");
    Url directory = new Url(this, file.href.concat("/"), 31 * file.hash + '/');
    directory.container = container;
    return directory;
  }

  /** This URL up to the end of its path. */
  public Url withoutQueryAndFragment() {
    return pathEnd == href.length() ? this : prefix(pathEnd);
  }

  /** The scheme in lower case, without its colon. */
  public String scheme() {
    return href.substring(0, schemeEnd);
  }

  /** Whether the scheme is {@code file}. */
  public boolean isFile() {
    return schemeEnd == 4 && href.startsWith("file");
  }

  /** The host, with its port unless that is the scheme's default; empty if there is none. */
  public String host() {
    String authority = authority();
    return authority == null ? "" : authority.substring(authority.lastIndexOf('@') + 1);
  }

  @Nullable String authority() {
    return href.startsWith("//", schemeEnd + 1) ? href.substring(schemeEnd + 3, pathStart) : null;
  }

  /** The path, percent-encoded. */
  public String path() {
    return href.substring(pathStart, pathEnd);
  }

  /** The last name in the path, percent-encoded, without the slash that ends a directory. */
  public String name() {
    int end = isDirectory() ? pathEnd - 1 : pathEnd;
    int start = Math.max(pathStart, href.lastIndexOf('/', end - 1) + 1);
    return href.substring(start, end);
  }

  /** What follows "?", or null if there is no query. */
  public @Nullable String query() {
    if (!href.startsWith("?", pathEnd)) return null;
    int end = href.indexOf('#', pathEnd);
    return href.substring(pathEnd + 1, end < 0 ? href.length() : end);
  }

  /** What follows "#", or null if there is no fragment. */
  public @Nullable String fragment() {
    int start = href.indexOf('#', pathEnd);
    return start < 0 ? null : href.substring(start + 1);
  }

  /** Whether the path starts with a slash. That of {@code node:fs} or {@code data:,} does not. */
  public boolean hasRootedPath() {
    return pathStart < pathEnd && href.charAt(pathStart) == '/';
  }

  /** Whether the path starts and ends with a slash. Nothing is looked up. */
  public boolean isDirectory() {
    return href.charAt(pathEnd - 1) == '/' && hasRootedPath();
  }

  /** Whether this URL is {@code directory}, which ends with a slash, or lies beneath it. */
  public boolean isWithin(Url directory) {
    return directory.isDirectory() && href.regionMatches(0, directory.href, 0, directory.pathEnd);
  }

  /**
   * The path that this {@code file:} URL names in the default file system.
   *
   * @throws IllegalArgumentException if it names none
   */
  public Path toPath() {
    return toPath(FileSystems.getDefault());
  }

  /**
   * The path that this {@code file:} URL names in a file system.
   *
   * @throws IllegalArgumentException if it names none
   */
  public Path toPath(FileSystem fileSystem) {
    return Conversions.toPath(this, fileSystem);
  }

  /**
   * This URL as a URI, with the characters that only URIs forbid escaped.
   *
   * @throws InvalidUrlException if no URI has this shape
   */
  public URI toUri() {
    return Conversions.toUri(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Url url && hash == url.hash && href.equals(url.href));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The serialized URL. */
  @Override
  public String toString() {
    return href;
  }
}
