package dev.resolvent.project.rules;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.machine.stack.MeteredPattern;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import dev.resolvent.url.path.Globs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that {@code import.meta.glob} and {@code require.context} stand for. */
final class FilePatterns {
  private static final int MOST_ALTERNATIVES = 1_000;
  private static final int MOST_NAMES = 200_000;
  private static final Pattern INNERMOST_GROUP =
      Pattern.compile("\\{([^{}]*)\\}|[@+]?\\(([^()]*\\|[^()]*)\\)|[@+]\\(([^()]*)\\)");

  private record InFolder(Url folder, List<String> segments) {}

  private final ProjectModel project;
  private final ProjectFiles files;
  private final Resolver resolver;
  private final Url importer;

  FilePatterns(ProjectModel project, Resolver resolver, Url importer) {
    this.project = project;
    this.files = project.files();
    this.resolver = resolver;
    this.importer = importer;
  }

  /** Whether a glob has only the syntax that {@link #matching} knows. */
  static boolean canMatch(ScannedReference.Glob glob) {
    return glob.patterns().stream()
        .allMatch(pattern -> Stream.of("!(", "*(", "?(").noneMatch(pattern::contains));
  }

  /** The files that a glob matches, sorted. */
  List<Url> matching(ScannedReference.Glob glob) {
    Map<String, Url> matches = new TreeMap<>();
    List<String> exclusions = new ArrayList<>();
    for (String written : glob.patterns()) {
      if (written.startsWith("!")) exclusions.addAll(alternatives(written.substring(1)));
      else
        for (String pattern : alternatives(written)) {
          for (Url file : matching(pattern, glob.base())) matches.put(file.toString(), file);
        }
    }
    for (String pattern : exclusions) {
      if (pattern.startsWith("**"))
        matches
            .values()
            .removeIf(
                file ->
                    Globs.matchesPath(
                        namesIn(pattern), namesIn(PercentEncoding.decode(file.path()))));
      else matching(pattern, glob.base()).forEach(file -> matches.remove(file.toString()));
    }
    matches.remove(importer.toString());
    return List.copyOf(matches.values());
  }

  /** A pattern of the glob whose folder does not exist, or null. */
  @Nullable String patternWithoutFolder(ScannedReference.Glob glob) {
    for (String written : glob.patterns()) {
      if (!written.startsWith("!")
          && alternatives(written).stream()
              .allMatch(pattern -> split(pattern, glob.base()) == null)) return written;
    }
    return null;
  }

  private List<Url> matching(String written, String base) {
    InFolder pattern = split(written, base);
    if (pattern == null) return List.of();
    List<String> segments = pattern.segments();
    boolean wantsHidden = segments.stream().anyMatch(segment -> segment.startsWith("."));
    return beneath(
            pattern.folder(),
            segments.contains("**") ? Integer.MAX_VALUE : segments.size(),
            wantsHidden)
        .stream()
        .filter(file -> Globs.matchesPath(segments, namesIn(Paths.between(pattern.folder(), file))))
        .toList();
  }

  /** Splits a pattern before its first wildcard. Returns null if there is no such folder. */
  private @Nullable InFolder split(String written, String base) {
    String pattern = written.startsWith("**") ? "/" + written : written;
    if (!base.isEmpty() && Paths.isRelative(pattern))
      pattern = Paths.withoutFinalSlash(base) + "/" + pattern;
    int wildcard = 0;
    while (wildcard < pattern.length() && "*?[\\".indexOf(pattern.charAt(wildcard)) < 0) wildcard++;
    int cut = pattern.lastIndexOf('/', wildcard) + 1;
    Url folder = folderOf(cut == 0 ? "./" : pattern.substring(0, cut));
    return folder == null ? null : new InFolder(folder, namesIn(pattern.substring(cut)));
  }

  /** In a glob, "/" is the root of the build, and never that of the disk. */
  private @Nullable Url folderOf(String start) {
    if (!start.startsWith("/")) return Folders.find(files, resolver, start, importer);
    for (Url root : project.sites().sourceRootsFor(importer, project.packageOf(importer))) {
      Url folder = FilePaths.resolve(root, "." + start);
      if (files.has(folder)) return folder;
    }
    return null;
  }

  private static List<String> namesIn(String path) {
    return List.of(path.split("/", -1));
  }

  /** Writes out each choice of "{a,b}" and "@(a|b)". */
  private List<String> alternatives(String pattern) {
    List<String> plain = new ArrayList<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(pattern));
    for (int left = MOST_ALTERNATIVES; !waiting.isEmpty(); left--) {
      if (left == 0 || pattern.length() > MOST_ALTERNATIVES)
        throw tooMany("1,000 characters or alternatives in a glob");
      String next = waiting.remove();
      Matcher group = INNERMOST_GROUP.matcher(next);
      if (!group.find()) {
        plain.add(next);
        continue;
      }
      String choices =
          Stream.of(group.group(1), group.group(2), group.group(3))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      for (String choice : choices.split("[,|]", -1))
        waiting.add(next.substring(0, group.start()) + choice + next.substring(group.end()));
    }
    return plain;
  }

  /** The files that a context takes from its folder, which must exist. */
  List<Url> inContext(String specifier, ScannedReference.Context context) {
    Url folder = contextFolder(InlineLoaders.strip(specifier));
    if (folder == null)
      throw LazyException.about(
          MODULE_NOT_FOUND, "Cannot find the directory " + Text.quoted(specifier), importer, ".");
    Pattern expression =
        Pattern.compile(
            context.expression(), context.flags().contains("i") ? Pattern.CASE_INSENSITIVE : 0);
    MeteredPattern test = new MeteredPattern(expression, "a require.context in " + importer);
    return beneath(folder, context.isRecursive() ? Integer.MAX_VALUE : 1, false).stream()
        .filter(file -> test.find("./" + Paths.between(folder, file)) != null)
        .toList();
  }

  private @Nullable Url contextFolder(String written) {
    String path = Paths.withoutFinalSlash(written) + "/";
    Url folder = Folders.find(files, resolver, path, importer);
    if (folder != null || !project.packageOf(importer).usesReactNative()) return folder;
    // Metro joins any path to the importer's folder, one that starts with "/" too.
    return Folders.find(files, resolver, (path.startsWith("/") ? "." : "./") + path, importer);
  }

  /** The files down to a depth. A directory that links lead to twice is listed once. */
  List<Url> beneath(Url folder, int depth, boolean wantsHidden) {
    List<Url> found = new ArrayList<>();
    Set<Url> listed = new HashSet<>();
    List<Url> level = List.of(folder);
    int names = 0;
    for (int left = depth; left > 0 && !level.isEmpty(); left--) {
      List<Url> deeper = new ArrayList<>();
      for (Url directory : level) {
        if (!listed.add(files.realPath(directory))) continue;
        for (String name : files.names(directory)) {
          if (++names > MOST_NAMES) throw tooMany("200,000 files for a pattern");
          if (name.equals("node_modules") || (name.startsWith(".") && !wantsHidden)) continue;
          Url child = ProjectFiles.child(directory, name);
          if (files.has(child.asDirectory())) deeper.add(child.asDirectory());
          else if (files.has(child)) found.add(child);
        }
      }
      level = deeper;
    }
    return found;
  }

  private ResolveException tooMany(String limit) {
    return new ResolveException(LIMIT_EXCEEDED, importer + " passes the limit of " + limit);
  }
}
