package dev.resolvent.bundler;

import dev.resolvent.machine.stack.MeteredPattern;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A test that a file must pass to be the result.
 *
 * @param allows the test
 * @param complaint what is wrong with a file that fails it
 */
record Restriction(Predicate<Url> allows, String complaint) {
  static Restriction toDirectory(Url directory) {
    return new Restriction(file -> file.isWithin(directory), "it lies outside " + directory);
  }

  static Restriction toPathsWith(Pattern expression) {
    String quoted = Text.quoted(expression.pattern());
    MeteredPattern metered = new MeteredPattern(expression, "the restriction " + quoted);
    return new Restriction(
        file -> metered.find(FilePaths.pathOf(file)) != null, "its path does not match " + quoted);
  }
}
