package dev.resolvent.project.files;

import dev.resolvent.url.path.Globs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one .gitignore file, and through {@code outer} those of the directories above it.
 */
final class GitIgnore {
  private record Rule(List<String> segments, boolean isNegated, boolean needsDirectory) {}

  static final GitIgnore NONE = new GitIgnore(null, 0, "");

  private final @Nullable GitIgnore outer;
  private final int depth;
  private final List<Rule> rules = new ArrayList<>();

  /** {@code depth} is the number of names in the path of the directory that the rules are for. */
  GitIgnore(@Nullable GitIgnore outer, int depth, String text) {
    this.outer = outer;
    this.depth = depth;
    for (String line : text.replace("\r\n", "\n").split("\n", -1)) add(line);
  }

  private void add(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == ' ' && !line.startsWith("\\", end - 2)) end--;
    if (end == 0 || line.startsWith("#")) return;
    boolean isNegated = line.startsWith("!");
    boolean needsDirectory = line.charAt(end - 1) == '/';
    String pattern = line.substring(isNegated ? 1 : 0, needsDirectory ? end - 1 : end);
    if (!pattern.isEmpty()) rules.add(new Rule(Globs.segments(pattern), isNegated, needsDirectory));
  }

  /** The last rule that matches decides, and an inner file's rules come after an outer one's. */
  boolean excludes(List<String> path, boolean isDirectory) {
    for (GitIgnore file = this; file != null; file = file.outer) {
      List<String> relative = path.subList(file.depth, path.size());
      for (int i = file.rules.size() - 1; i >= 0; i--) {
        Rule rule = file.rules.get(i);
        if ((isDirectory || !rule.needsDirectory())
            && Globs.matchesPath(rule.segments(), relative)) {
          return !rule.isNegated();
        }
      }
    }
    return false;
  }
}
