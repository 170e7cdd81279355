package dev.resolvent.compose;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Known;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Builds an algorithm out of others, with no machine to write.
 *
 * <pre>{@code
 * Algorithm node = Algorithms.fallBack(Node.esm(), Node.cjs());
 * Algorithm preact = Algorithms.rewrite(name -> name.equals("react") ? "preact/compat" : name, node);
 * }</pre>
 *
 * <p>The results work in every driver, and resolvers cache what they find. So a function that is
 * passed here must always give the same value for the same argument, on any thread.
 */
public final class Algorithms {
  private Algorithms() {}

  /**
   * Resolves what {@code rewrite} makes of each specifier. Traces and errors name the specifier as
   * it was written, and what it became.
   */
  public static Algorithm rewrite(UnaryOperator<String> rewrite, Algorithm algorithm) {
    requireNonNull(rewrite, "rewrite");
    return new Composed(
        (written, parent) -> {
          String specifier = requireNonNull(rewrite.apply(written), "the rewritten specifier");
          Machine machine = algorithm.start(specifier, parent);
          return specifier.equals(written)
              ? machine
              : new RewrittenMachine(written, specifier, parent, machine);
        },
        List.of(algorithm));
  }

  /**
   * Uses {@code matching} for the specifiers that pass a test, and {@code otherwise} for the rest.
   */
  public static Algorithm bySpecifier(
      Predicate<String> test, Algorithm matching, Algorithm otherwise) {
    requireNonNull(test, "test");
    return new Composed(
        (specifier, parent) ->
            (test.test(specifier) ? matching : otherwise).start(specifier, parent),
        List.of(matching, otherwise));
  }

  /**
   * Uses {@code matching} for the importing modules that pass a test, and {@code otherwise} for the
   * rest. The test may look at a file's name, so results are cached for each importer.
   */
  public static Algorithm byImporter(Predicate<Url> test, Algorithm matching, Algorithm otherwise) {
    requireNonNull(test, "test");
    requireNonNull(matching, "matching");
    requireNonNull(otherwise, "otherwise");
    return (specifier, parent) ->
        (test.test(parent) ? matching : otherwise).start(specifier, parent);
  }

  /**
   * Tries {@code second} where {@code first} ends in {@code MODULE_NOT_FOUND}. Any other error
   * stands, so a broken manifest or a failing disk is not hidden. If neither finds the module, the
   * error lists what both have tried.
   */
  public static Algorithm fallBack(Algorithm first, Algorithm second) {
    return new Composed(
        (specifier, parent) -> new FallbackMachine(specifier, parent, first, second),
        List.of(first, second));
  }

  /** Answers the specifiers in a map with their results, and asks the host nothing about them. */
  public static Algorithm fixed(Map<String, Resolution> results, Algorithm otherwise) {
    Map<String, Resolution> copy = Map.copyOf(results);
    return fixed(specifier -> Optional.ofNullable(copy.get(specifier)), otherwise);
  }

  /** Answers each specifier for which a function has a result, such as all with some prefix. */
  public static Algorithm fixed(
      Function<String, Optional<Resolution>> results, Algorithm otherwise) {
    requireNonNull(results, "results");
    return new Composed(
        (specifier, parent) -> {
          Optional<Resolution> result = results.apply(specifier);
          return result.isPresent()
              ? StackMachine.of(specifier, parent, new Known<>(result.get()))
              : otherwise.start(specifier, parent);
        },
        List.of(otherwise));
  }

  /** Importers share cached results if all the parts agree on their cache key. */
  private record Composed(Algorithm rules, List<Algorithm> parts) implements Algorithm {
    @Override
    public Machine start(String specifier, Url parent) {
      return rules.start(specifier, parent);
    }

    @Override
    public Url cacheKey(Url parent) {
      Url key = parts.get(0).cacheKey(parent);
      for (int i = 1; i < parts.size(); i++) {
        if (!parts.get(i).cacheKey(parent).equals(key)) return parent;
      }
      return key;
    }
  }
}
