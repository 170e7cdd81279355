package dev.resolvent.url;

import static java.util.Objects.requireNonNull;

import dev.resolvent.url.encoding.DriveLetters;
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
  /**
   * A longer URL does not remember its directory, because keeping every ancestor alive would take
   * quadratic space.
   */
  private static final int LONGEST_TO_KEEP_ITS_DIRECTORY = 4096;

  /**
   * This is always the hash of the serialized text, so {@link PlainPaths} can derive the hash of a
   * longer or shorter URL from it.
   */
  private final int hash;

  private final int pathStart;
  private final int pathEnd;
  private final boolean isFile;
  private final boolean hasRootedPath;
  private final boolean hasOrdinaryPath;
  private final boolean isDirectory;
  private final boolean endsWithPath;

  // Most candidates are a plain name in a known directory, and nobody asks for their full text.
  // Such a URL has that directory as its base and the name as its spelling. Any other URL has no
  // base, and its spelling is its full text.
  private final @Nullable Url base;
  private final String spelling;

  /** The URL that this one was made from by hiding its login. */
  private final @Nullable Url withLogin;

  // These fields are computed on demand, without a lock. Two threads may both compute one, which
  // is harmless because they get equal values.
  private @Nullable String text;
  private @Nullable Url container;
  private @Nullable Url manifest;
  private @Nullable Boolean isCanonical;

  Url(String text, int hash, int pathStart, int pathEnd) {
    this(text, hash, pathStart, pathEnd, null);
  }

  private Url(String text, int hash, int pathStart, int pathEnd, @Nullable Url withLogin) {
    this.withLogin = withLogin;
    this.hash = hash;
    this.pathStart = pathStart;
    this.pathEnd = pathEnd;
    this.base = null;
    this.spelling = text;
    this.isFile = text.startsWith("file:");
    this.hasRootedPath = pathStart < pathEnd && text.charAt(pathStart) == '/';
    this.isDirectory = hasRootedPath && text.charAt(pathEnd - 1) == '/';
    this.endsWithPath = pathEnd == text.length();
    // Two kinds of rooted path are not ordinary. In "x:/.//a", the "/." only keeps the path from
    // being read as a host. "file:///C:" is its own directory, although it has no final slash.
    this.hasOrdinaryPath =
        hasRootedPath
            && !(pathStart == text.indexOf(':') + 3 && text.charAt(pathStart - 1) == '.')
            && !isDrive(3);
  }

  /**
   * Makes the URL of a file in a directory. The directory must have an ordinary path, and no query
   * or fragment.
   */
  Url(Url directory, String plainName, int hash) {
    this.withLogin = null;
    this.base = directory;
    this.spelling = plainName;
    this.container = directory;
    this.hash = hash;
    this.pathStart = directory.pathStart;
    this.pathEnd = directory.pathEnd + plainName.length();
    this.isFile = directory.isFile;
    this.hasRootedPath = true;
    this.hasOrdinaryPath = true;
    this.isDirectory = false;
    this.endsWithPath = true;
  }

  /**
   * Makes a URL with the same scheme and authority as this one, from text that has another path and
   * no query or fragment.
   */
  Url withText(String serialized, int itsHash) {
    return new Url(serialized, itsHash, pathStart, serialized.length());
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
    if (text.indexOf(':') < 0) return null;
    Url plain = PlainPaths.parseFile(text);
    return plain != null ? plain : UrlParser.parse(text, null);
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
      throw new InvalidUrlException("'" + reference + "' is not a valid URL relative to " + this);
    }
    return url;
  }

  /** Resolves a relative or absolute URL against this one, or returns null if it is none. */
  public @Nullable Url tryResolve(String reference) {
    // The URL of a package.json is remembered, because most imports ask for it.
    boolean isManifest = reference.equals("package.json");
    Url url = isManifest ? manifest : null;
    if (url != null) return url;
    url = hasOrdinaryPath ? PlainPaths.resolve(directory(), reference) : null;
    if (isManifest) manifest = url;
    return url != null ? url : UrlParser.parse(reference, this);
  }

  /**
   * The directory that relative URLs start from: this URL up to the last slash of its path.
   *
   * @throws InvalidUrlException if the path is opaque
   */
  public Url directory() {
    if (isDirectory) return withoutQueryAndFragment();
    Url known = container;
    if (known != null) return known;
    return hasOrdinaryPath ? cutAtSlash(pathEnd - 1) : resolve("./");
  }

  /** The directory that holds this file or directory; null for a root or an opaque path. */
  public @Nullable Url parent() {
    Url known = container;
    if (known != null) return known;
    if (!hasRootedPath || pathEnd - pathStart == 1 || isDrive(isDirectory ? 4 : 3)) return null;
    if (!isDirectory) return directory();
    return hasOrdinaryPath ? cutAtSlash(pathEnd - 2) : resolve("../");
  }

  /** Whether the path has this length and starts with a drive letter. */
  private boolean isDrive(int length) {
    return isFile
        && pathEnd - pathStart == length
        && DriveLetters.isInUrl(toString(), pathStart + 1);
  }

  /**
   * The directory that ends with the last slash at or before an index. A URL with a base never gets
   * here, so the spelling is the full text.
   */
  private Url cutAtSlash(int last) {
    Url directory = PlainPaths.ancestor(this, spelling, spelling.lastIndexOf('/', last) + 1);
    if (spelling.length() <= LONGEST_TO_KEEP_ITS_DIRECTORY) container = directory;
    return directory;
  }

  /** This URL with a slash at the end of its path, and no query or fragment. */
  public Url asDirectory() {
    if (isDirectory) return withoutQueryAndFragment();
    if (base != null) return base.resolve(spelling.concat("/"));
    return parse(withoutQueryAndFragment() + "/");
  }

  /** This URL up to the end of its path. */
  public Url withoutQueryAndFragment() {
    if (endsWithPath) return this;
    String shorter = toString().substring(0, pathEnd);
    return withText(shorter, shorter.hashCode());
  }

  /**
   * This URL without its user and password, for where people may read it. Only {@link #toUri()}
   * still gives them, so that a host can log in. They play no part in equality.
   */
  public Url withLoginHidden() {
    String authority = authority();
    int length = authority == null ? 0 : authority.lastIndexOf('@') + 1;
    if (length == 0) return this;
    String shown = scheme() + "://" + host() + toString().substring(pathStart);
    return new Url(shown, shown.hashCode(), pathStart - length, pathEnd - length, this);
  }

  /** The scheme in lower case, without its colon. */
  public String scheme() {
    return isFile ? "file" : toString().substring(0, toString().indexOf(':'));
  }

  /** Whether the scheme is {@code file}. */
  public boolean isFile() {
    return isFile;
  }

  /** Whether the scheme is {@code http} or {@code https}. */
  public boolean isHttp() {
    String start = (base != null ? base : this).spelling;
    return start.startsWith("https:") || start.startsWith("http:");
  }

  /** The host, with its port unless that is the scheme's default; empty if there is none. */
  public String host() {
    String authority = authority();
    return authority == null ? "" : authority.substring(authority.lastIndexOf('@') + 1);
  }

  @Nullable String authority() {
    String start = (base != null ? base : this).spelling;
    int colon = start.indexOf(':');
    return start.startsWith("//", colon + 1) ? start.substring(colon + 3, pathStart) : null;
  }

  /** The path, percent-encoded. */
  public String path() {
    return toString().substring(pathStart, pathEnd);
  }

  /** The last name in the path, percent-encoded, without the slash that ends a directory. */
  public String name() {
    if (base != null) return spelling;
    int end = isDirectory ? pathEnd - 1 : pathEnd;
    int start = Math.max(pathStart, spelling.lastIndexOf('/', end - 1) + 1);
    return spelling.substring(start, end);
  }

  /** What follows "?", or null if there is no query. */
  public @Nullable String query() {
    if (endsWithPath || toString().charAt(pathEnd) != '?') return null;
    int end = toString().indexOf('#', pathEnd);
    return toString().substring(pathEnd + 1, end < 0 ? toString().length() : end);
  }

  /** What follows "#", or null if there is no fragment. */
  public @Nullable String fragment() {
    int start = endsWithPath ? -1 : toString().indexOf('#', pathEnd);
    return start < 0 ? null : toString().substring(start + 1);
  }

  /** Whether the path starts with a slash. That of {@code node:fs} or {@code data:,} does not. */
  public boolean hasRootedPath() {
    return hasRootedPath;
  }

  /** Whether the path starts and ends with a slash. Nothing is looked up. */
  public boolean isDirectory() {
    return isDirectory;
  }

  /** Whether this URL is {@code directory}, which ends with a slash, or lies beneath it. */
  public boolean isWithin(Url directory) {
    String start = (base != null ? base : this).spelling;
    return directory.isDirectory
        && start.regionMatches(0, directory.toString(), 0, directory.pathEnd);
  }

  /**
   * Whether this is sure to be the only spelling that resolvers give its file. Such a URL has a
   * rooted path and nothing after it, and the path has no empty name, no escape and none of "~[]|".
   */
  public boolean isCanonical() {
    Url spelled = base != null ? base : this;
    Boolean known = spelled.isCanonical;
    if (known == null) {
      known = hasRootedPath && endsWithPath && PlainPaths.isCanonical(spelled.spelling, pathStart);
      spelled.isCanonical = known;
    }
    return known;
  }

  /** The length of {@link #toString()}, which this does not have to build. */
  public int length() {
    return endsWithPath ? pathEnd : spelling.length();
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
    return Conversions.toUri(withLogin != null ? withLogin : this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) return true;
    if (!(other instanceof Url url) || hash != url.hash || pathEnd != url.pathEnd) return false;
    if (base == null) return url.base == null ? spelling.equals(url.spelling) : url.spells(this);
    if (url.base == null) return spells(url);
    return spelling.equals(url.spelling) && base.spelling.equals(url.base.spelling);
  }

  /** Compares this URL, which has a base, with one that has none, without building its text. */
  private boolean spells(Url whole) {
    String known = text;
    if (known != null) return known.equals(whole.spelling);
    boolean isSame =
        whole.hasOrdinaryPath
            && whole.endsWithPath
            && whole.spelling.endsWith(spelling)
            && requireNonNull(base).equals(whole.directory());
    // The text now costs nothing, and comparing it is faster than comparing the parts.
    if (isSame) text = whole.spelling;
    return isSame;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The serialized URL. */
  @Override
  public String toString() {
    return base == null ? spelling : spellOut(base);
  }

  private String spellOut(Url directory) {
    String serialized = text;
    if (serialized == null) {
      serialized = directory.spelling.concat(spelling);
      text = serialized;
    }
    return serialized;
  }
}
