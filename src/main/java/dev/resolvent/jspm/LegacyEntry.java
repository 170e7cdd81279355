package dev.resolvent.jspm;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.WithSuffixes;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where a specifier leads in a package that has no {@code exports}. */
final class LegacyEntry {
  /** The first two count only under the condition of the same name. */
  private static final List<String> FIELDS = List.of("browser", "module", "main");

  private static final List<String> IN_DIRECTORY = List.of("index.js", "mod.ts");
  private static final List<String> AFTER_NAME =
      List.of("", ".js", ".mjs", ".ts", "/index.js", "/mod.ts");

  private LegacyEntry() {}

  static Finder<Url> main(Boundary entered, Set<String> conditions) {
    List<Finder<Url>> attempts = new ArrayList<>();
    for (String field : FIELDS) {
      String path = entered.string(field);
      if (path == null || !(field.equals("main") || conditions.contains(field))) continue;
      Url url = FilePaths.resolve(entered.url(), "./" + path);
      if (url.isWithin(entered.url()) && !url.equals(entered.url())) {
        attempts.add(new NamedRule<>(field, path, search(url)));
      }
    }
    attempts.add(new NamedRule<>("index", search(entered.url())));
    return FirstOf.searches(attempts);
  }

  static Finder<Url> subpath(Boundary entered, String subpath, ImportRequest asked) {
    Url url = entered.url().resolve(subpath);
    if (!url.isWithin(entered.url())) throw asked.invalid("leaves its package");
    return search(url);
  }

  private static Finder<Url> search(Url url) {
    return new WithSuffixes(url, url.isDirectory() ? IN_DIRECTORY : AFTER_NAME);
  }
}
