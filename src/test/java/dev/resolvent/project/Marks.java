package dev.resolvent.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks a project in which each line that should be remarked on says so in a comment at its end,
 * with the word "error", "warning" or "unverified". No other line may be remarked on.
 */
final class Marks {
  static final Url APP = Url.parse("file:///app/");
  private static final Pattern MARK =
      Pattern.compile("(?://|/\\*|<!--) (error|warning|unverified)\\b");

  private Marks() {}

  static CheckResult check(String files) {
    return check(files, builder -> builder);
  }

  static CheckResult check(String files, UnaryOperator<ProjectBuilder> options) {
    List<String> expected = new ArrayList<>();
    Trees.files(files)
        .forEach(
            (path, text) -> {
              List<String> lines = text.lines().toList();
              for (int i = 0; i < lines.size(); i++) {
                Matcher mark = MARK.matcher(lines.get(i));
                if (mark.find())
                  expected.add(APP.resolve(path) + ":" + (i + 1) + " " + mark.group(1));
              }
            });
    try (Project project = options.apply(Project.builder(Trees.app(files), APP)).open()) {
      CheckResult result = project.check();
      List<String> actual = new ArrayList<>();
      for (Problem problem : result.problems())
        actual.add(
            problem.file()
                + ":"
                + problem.line()
                + " "
                + problem.severity().name().toLowerCase(Locale.ROOT));
      for (Unchecked unchecked : result.unverified())
        actual.add(
            unchecked.file() + ":" + unchecked.source().orElseThrow().line() + " unverified");
      assertEquals(
          expected.stream().sorted().toList(),
          actual.stream().sorted().toList(),
          () -> result.problems() + "\n" + result.unverified());
      return result;
    }
  }

  /** The paths of the modules that an entry reaches, in the graph's order and without the entry. */
  static List<String> reached(String files, String entry) {
    try (Project project = Project.builder(Trees.app(files), APP).entries(entry).open()) {
      return project.graph().modules().stream()
          .skip(1)
          .map(module -> FilePaths.relative(APP, module.url()))
          .toList();
    }
  }
}
