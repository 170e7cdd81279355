package dev.resolvent.typescript.files;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.ConfigPath;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.FileKind;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files of one project, as its {@code files}, {@code include} and {@code exclude} give them.
 */
public final class FileSet {
  private final Set<Url> listed = new HashSet<>();
  private final List<FilePattern> includes = new ArrayList<>();
  private final List<FilePattern> excludes = new ArrayList<>();
  private final boolean allowsJs;
  private final boolean includesByDefault;

  /** Each list is null if neither the tsconfig in {@code home} nor one that it extends has it. */
  public FileSet(
      Url home,
      CompilerOptions options,
      @Nullable List<ConfigPath> files,
      @Nullable List<ConfigPath> include,
      @Nullable List<ConfigPath> exclude) {
    allowsJs = options.allowsJs();
    includesByDefault = files == null && include == null;
    if (files != null) files.forEach(file -> listed.add(file.resolve(home)));
    if (includesByDefault) add(List.of(new ConfigPath(home, "**/*")), home, true);
    if (include != null) add(include, home, true);
    add(exclude != null ? exclude : outputs(home, options), home, false);
  }

  private static List<ConfigPath> outputs(Url home, CompilerOptions options) {
    List<ConfigPath> outputs = new ArrayList<>();
    for (Option option : List.of(Option.OUT_DIR, Option.DECLARATION_DIR)) {
      Url directory = options.directory(option, home);
      if (directory != null) outputs.add(new ConfigPath(directory, "."));
    }
    return outputs;
  }

  private void add(List<ConfigPath> patterns, Url home, boolean isInclude) {
    for (ConfigPath written : patterns) {
      FilePattern pattern = FilePattern.parse(written, home, isInclude);
      if (pattern != null) (isInclude ? includes : excludes).add(pattern);
    }
  }

  /** Whether the set takes no file at all, as in a tsconfig that only lists references. */
  public boolean isEmpty() {
    return listed.isEmpty() && includes.isEmpty();
  }

  /** Some directories that every file of the set lies beneath. */
  public Set<Url> roots() {
    Set<Url> roots = new HashSet<>();
    for (Url file : listed) roots.add(file.directory());
    for (FilePattern pattern : includes) roots.add(pattern.base());
    return roots;
  }

  public boolean contains(Url file) {
    return listed.contains(file) || includedBy(file) != null;
  }

  /** Why the set contains a file, in words that follow "because". */
  public String reasonFor(Url file) {
    FilePattern pattern = includedBy(file);
    if (listed.contains(file) || pattern == null) return "its \"files\" list the importing file";
    return includesByDefault
        ? "it includes every file beneath it"
        : "its \"include\" pattern "
            + Text.quoted(pattern.written())
            + " matches the importing file";
  }

  /**
   * A file that tsc does not know, such as a Vue component, counts as its editor plugin makes it
   * count.
   */
  private @Nullable FilePattern includedBy(Url file) {
    if (!allowsJs && FileKind.of(Extensions.of(file)) == FileKind.JAVASCRIPT) return null;
    FilePattern including = firstMatch(includes, file);
    return including == null || firstMatch(excludes, file) != null ? null : including;
  }

  private static @Nullable FilePattern firstMatch(List<FilePattern> patterns, Url file) {
    for (FilePattern pattern : patterns) {
      if (pattern.matches(file)) return pattern;
    }
    return null;
  }
}
