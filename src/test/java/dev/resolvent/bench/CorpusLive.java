package dev.resolvent.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the rules that the benchmarks time to their references, on every import in the corpus. */
class CorpusLive {
  private static Corpus corpus;

  @BeforeAll
  static void load() throws IOException {
    corpus = Corpus.load();
  }

  @ParameterizedTest
  @ValueSource(strings = {"node", "bare", "bundler", "typescript"})
  void everyImportLeadsWhereItDoesForTheReference(String rules, @TempDir Path scratch)
      throws IOException {
    List<Corpus.Import> imports = corpus.imports();
    Path rows =
        Files.write(scratch.resolve("rows"), imports.stream().map(Corpus.Import::row).toList());
    List<String> expected =
        Processes.succeed(
                Installs.project("references"),
                Installs.node(),
                "--expose-internals",
                "real-imports.cjs",
                rows.toString(),
                rules)
            .lines()
            .toList();
    Workload.Resolvers resolvers = Workload.of(rules, corpus).fresh();
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < imports.size(); i++) {
      String found = pathOf(resolvers, imports.get(i));
      if (!found.equals(expected.get(i)))
        differences.add(imports.get(i) + " gives " + found + ", not " + expected.get(i));
    }
    assertEquals(List.of(), differences.stream().limit(10).toList());
    long files = expected.stream().filter(answer -> !answer.equals("-")).count();
    assertTrue(files > imports.size() / 2, "Only " + files + " imports lead to files");
    System.out.printf(
        "%s agrees on %d real imports, of which %d lead to files%n", rules, imports.size(), files);
  }

  private static String pathOf(Workload.Resolvers resolvers, Corpus.Import item) {
    try {
      return resolvers
          .resolve(item)
          .map(Resolution::url)
          .filter(Url::isFile)
          .map(FilePaths::pathOf)
          .orElse("-");
    } catch (ResolveException refused) {
      return "-";
    }
  }
}
