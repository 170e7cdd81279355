package dev.resolvent.driver;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Attempt;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.stack.Advice;
import dev.resolvent.machine.stack.FailedSearch;
import dev.resolvent.manifest.text.Spelling;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Suggests the specifier that was probably meant. It lists the directories that a failed search has
 * looked in, puts a similar name from there in place of one part of the specifier, and suggests the
 * outcome only if that resolves.
 */
final class NearMisses {
  private static final int MOST_DIRECTORIES = 32;
  private static final int MOST_TRIALS = 6;
  private static final int LONGEST_SPECIFIER = 1_024;

  private record Guess(String specifier, int distance) implements Comparable<Guess> {
    @Override
    public int compareTo(Guess other) {
      int order = Integer.compare(distance, other.distance);
      return order != 0 ? order : specifier.compareTo(other.specifier);
    }
  }

  private final Algorithm algorithm;
  private final Host host;
  private final String specifier;
  private final Url parent;
  private final Map<Url, Optional<List<String>>> listings = new LinkedHashMap<>();

  NearMisses(Algorithm algorithm, Host host, String specifier, Url parent) {
    this.algorithm = algorithm;
    this.host = host;
    this.specifier = specifier;
    this.parent = parent;
  }

  FailedSearch addTo(FailedSearch search) {
    if (search.advice().meant() != null
        || specifier.length() > LONGEST_SPECIFIER
        || !parent.hasRootedPath()) return search;
    try {
      listAround(search.tried());
      return guesses().stream()
          .sorted()
          .map(Guess::specifier)
          .distinct()
          .limit(MOST_TRIALS)
          .filter(this::resolves)
          .findFirst()
          .map(meant -> search.advising(Advice.suggesting(meant)))
          .orElse(search);
    } catch (RuntimeException e) {
      // The error is true without a suggestion, and reading its message must not throw another.
      return search;
    }
  }

  private void listAround(List<Attempt> tried) {
    if (PackageSpecifier.isPath(specifier)) {
      listNearest(FilePaths.resolve(parent.directory(), specifier));
    } else {
      String scope = specifier.startsWith("@") ? specifier.split("/", 2)[0] : "";
      for (Url directory = parent.directory(); directory != null; directory = directory.parent()) {
        Url packages = directory.resolve("node_modules/");
        if (list(packages) && !scope.isEmpty())
          list(FilePaths.resolve(packages, scope).asDirectory());
      }
    }
    for (Attempt attempt : tried) listNearest(attempt.url());
  }

  private void listNearest(Url missing) {
    Url directory = missing.parent();
    while (directory != null && listings.size() < MOST_DIRECTORIES && !list(directory))
      directory = directory.parent();
  }

  private boolean list(Url directory) {
    if (listings.size() == MOST_DIRECTORIES) return false;
    return listings.computeIfAbsent(directory, this::namesIn).isPresent();
  }

  private Optional<List<String>> namesIn(Url directory) {
    try {
      return HostFailures.asking(directory, () -> host.list(directory));
    } catch (ResolveException unreadable) {
      // Another directory may still hold what was meant.
      return Optional.empty();
    }
  }

  private List<Guess> guesses() {
    List<Guess> guesses = new ArrayList<>();
    int end = specifier.indexOf('?') > 0 ? specifier.indexOf('?') : specifier.length();
    for (int start = 0; start < end; ) {
      int slash = specifier.indexOf('/', start);
      int stop = slash < 0 || slash > end ? end : slash;
      addGuesses(start, stop, guesses);
      start = stop + 1;
    }
    return guesses;
  }

  /**
   * A file may be imported by its name, without its extension, or with that of its compiled form.
   */
  private void addGuesses(int start, int stop, List<Guess> guesses) {
    String written = specifier.substring(start, stop);
    if (written.equals(".") || written.equals("..")) return;
    String writtenStem = withoutExtension(written);
    String extension = written.substring(writtenStem.length());
    for (Optional<List<String>> names : listings.values()) {
      for (String name : names.orElse(List.of())) {
        String stem = withoutExtension(name);
        for (String meant : List.of(name, stem.concat(extension))) {
          int distance =
              stem.equals(writtenStem) ? Spelling.FARTHEST : Spelling.distance(written, meant);
          if (distance <= Spelling.FARTHEST && !meant.equals(written))
            guesses.add(
                new Guess(
                    specifier.substring(0, start) + meant + specifier.substring(stop), distance));
        }
      }
    }
  }

  private static String withoutExtension(String name) {
    int dot = name.endsWith(".d.ts") ? name.length() - ".d.ts".length() : name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /**
   * A guess is not worth a request to a server, so only questions about the parent's scheme are
   * asked.
   */
  private boolean resolves(String guess) {
    Machine machine = algorithm.start(guess, parent);
    try {
      for (Step step = machine.step(); !StopAt.RESULT.isReached(machine, step); ) {
        Url url = Questions.urlOf(step);
        boolean isNear = url != null && url.scheme().equals(parent.scheme());
        step = isNear ? SyncRun.ask(host, step).giveTo(machine) : machine.answerByDefault();
      }
    } catch (ResolveException e) {
      return false;
    }
    // A module is not likely to import itself.
    Resolution found = machine.found();
    return found != null && !found.url().equals(parent);
  }
}
