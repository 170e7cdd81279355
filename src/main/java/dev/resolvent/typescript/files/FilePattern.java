package dev.resolvent.typescript.files;

import dev.resolvent.typescript.options.ConfigPath;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pattern of {@code include} or {@code exclude}. "*" and "?" match within a name, and "**"
 * matches any number of directories. Matching follows all the ways that a pattern could match at
 * once, so its time grows only with the length of the pattern times that of the path.
 */
final class FilePattern {
  private static final String ANY_DIRECTORIES = "**";
  private static final Set<String> PACKAGE_FOLDERS =
      Set.of("node_modules", "bower_components", "jspm_packages");
  private static final String MINIFIED = ".min.js";

  private final String written;
  private final boolean isInclude;

  /** The directory that the names before the first wildcard lead to. */
  private final Url base;

  private final List<String> names;

  private FilePattern(String written, boolean isInclude, Url base, List<String> names) {
    this.written = written;
    this.isInclude = isInclude;
    this.base = base;
    this.names = names;
  }

  /**
   * Returns null for a pattern that tsc refuses. {@code home} is the outermost tsconfig's
   * directory.
   */
  static @Nullable FilePattern parse(ConfigPath pattern, Url home, boolean isInclude) {
    List<String> parts = List.of(Paths.withSlashes(pattern.path()).split("/"));
    int recursion = parts.indexOf(ANY_DIRECTORIES);
    if (recursion >= 0 && parts.lastIndexOf("..") > recursion) return null;
    if (isInclude && recursion >= 0 && parts.get(parts.size() - 1).equals(ANY_DIRECTORIES))
      return null;

    // Wildcards are ordinary characters to a file URL, which takes care of "." and "..".
    Url whole = FilePaths.asFile(pattern.resolve(home));
    String last = PercentEncoding.decode(whole.name());
    // A last name without a dot or a wildcard is taken for a directory.
    boolean isDirectory = whole.isDirectory() || (!hasWildcard(last) && !last.contains("."));
    Url directory = isDirectory ? whole.asDirectory() : whole.directory();
    List<String> names = isDirectory ? List.of(ANY_DIRECTORIES, "*") : List.of(last);
    return new FilePattern(pattern.path(), isInclude, directory, names).rebased(home);
  }

  /** Moves the base up past its wildcards. A "*" in the tsconfig's own path is no wildcard. */
  private FilePattern rebased(Url home) {
    Deque<String> all = new ArrayDeque<>(names);
    Url literal = base;
    List<String> passed = new ArrayList<>();
    for (Url directory = base; !home.isWithin(directory); ) {
      Url above = directory.parent();
      if (above == null) break;
      String name = PercentEncoding.decode(directory.name());
      passed.add(name);
      directory = above;
      if (!hasWildcard(name)) continue;
      passed.forEach(all::push);
      passed.clear();
      literal = above;
    }
    return new FilePattern(written, isInclude, literal, List.copyOf(all));
  }

  private static boolean hasWildcard(String name) {
    return name.indexOf('*') >= 0 || name.indexOf('?') >= 0;
  }

  /** The directory that every matching file lies beneath. */
  Url base() {
    return base;
  }

  String written() {
    return written;
  }

  /** An {@code exclude} also matches all that lies beneath a directory which it matches. */
  boolean matches(Url file) {
    if (!file.isWithin(base)) return false;
    String[] path = Paths.between(base, file).split("/", -1);
    // Bit n is set if the pattern so far can match the first n names of the path.
    BitSet reached = new BitSet();
    reached.set(0);
    for (String name : names) {
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        if (name.equals(ANY_DIRECTORIES)) {
          next.set(i);
          if (i < path.length && (!isInclude || isVisible(path[i]))) reached.set(i + 1);
        } else if (i < path.length && matchesName(name, path[i], i == path.length - 1)) {
          next.set(i + 1);
        }
      }
      if (next.isEmpty()) return false;
      reached = next;
    }
    return !isInclude || reached.get(path.length);
  }

  private static boolean isVisible(String directory) {
    return !directory.startsWith(".") && !PACKAGE_FOLDERS.contains(directory);
  }

  /**
   * In an {@code include}, no wildcard matches a leading dot, a folder of packages or ".min.js".
   */
  private boolean matchesName(String pattern, String name, boolean isLast) {
    if (!hasWildcard(pattern)) return pattern.equals(name);
    if (!isInclude) return matchesWildcards(pattern, name, -1);
    if (PACKAGE_FOLDERS.contains(name) || (name.startsWith(".") && pattern.startsWith("?")))
      return false;
    String rest = name.startsWith(".") && pattern.startsWith("*") ? pattern.substring(1) : pattern;
    return matchesWildcards(
        rest, name, isLast && name.endsWith(MINIFIED) ? name.length() - MINIFIED.length() : -1);
  }

  /** No "*" may match the character at {@code barred}. */
  private static boolean matchesWildcards(String pattern, String name, int barred) {
    // Bit n is set if the pattern so far can match the first n characters of the name.
    BitSet reached = new BitSet();
    reached.set(0);
    for (int p = 0; p < pattern.length() && !reached.isEmpty(); p++) {
      char wanted = pattern.charAt(p);
      if (wanted == '*') {
        for (int i = reached.nextSetBit(0);
            i >= 0 && i < name.length();
            i = reached.nextSetBit(i + 1)) {
          if (i != barred) reached.set(i + 1);
        }
        continue;
      }
      for (int i = reached.length() - 1; i >= 0; i = reached.previousSetBit(i - 1)) {
        reached.clear(i);
        if (i < name.length() && (wanted == '?' || wanted == name.charAt(i))) reached.set(i + 1);
      }
    }
    return reached.get(name.length());
  }
}
