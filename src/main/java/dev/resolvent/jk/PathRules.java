package dev.resolvent.jk;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.Offer;
import dev.resolvent.machine.stack.WithSuffixes;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The path resolution rules. A root has no name to try as a file, and so only its index files
 * count.
 */
final class PathRules extends FirstOf<PathRules.Rule, Url> {
  enum Rule {
    AS_WRITTEN,
    EXTENSION,
    INDEX
  }

  private static final List<Rule> ALL = List.of(Rule.values());
  private static final List<Rule> FILE = List.of(Rule.AS_WRITTEN, Rule.EXTENSION);
  private static final List<Rule> DIRECTORY = List.of(Rule.INDEX);
  private static final List<String> EXTENSIONS = List.of(".mjs", ".js");
  private static final List<String> INDEXES = List.of("index.mjs", "index.js");

  private final Url path;

  private PathRules(Url path, List<Rule> rules) {
    super(rules);
    this.path = path;
  }

  static PathRules fileOrIndex(Url path) {
    return new PathRules(path, ALL);
  }

  static PathRules file(Url path) {
    return new PathRules(path, FILE);
  }

  static PathRules index(Url path) {
    return new PathRules(path, DIRECTORY);
  }

  @Override
  protected @Nullable Finder<Url> searchFor(Rule rule) {
    if (path.isDirectory() && rule != Rule.INDEX) return null;
    return switch (rule) {
      case AS_WRITTEN -> new NamedRule<>("as written", new Offer(path));
      case EXTENSION -> new NamedRule<>("extension", new WithSuffixes(path, EXTENSIONS));
      case INDEX -> new NamedRule<>("index", new WithSuffixes(path.asDirectory(), INDEXES));
    };
  }
}
