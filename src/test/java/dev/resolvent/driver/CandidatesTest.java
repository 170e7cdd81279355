package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_TARGET;
import static dev.resolvent.testing.Errors.assertFails;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.machine.Candidate;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CandidatesTest {
  private static final Url PARENT = Url.parse("file:///m.js");
  private static final Bare BARE = Bare.builder().extensions(".js").build();

  @Test
  void readsManifestsOnlyAsFarAsItIsConsumed() {
    List<String> read = new ArrayList<>();
    Candidates candidates =
        Candidates.of(
            BARE,
            "./a",
            PARENT,
            url -> {
              read.add(url.path());
              return null;
            });
    assertEquals(List.of(), read);
    assertEquals("/a.js", candidates.stream().skip(1).findFirst().orElseThrow().url().path());
    assertEquals(List.of("/package.json"), read);
    assertEquals(
        List.of("/a", "/a.js", "/a/index.js"),
        candidates.stream().map(candidate -> candidate.url().path()).toList());
  }

  @Test
  void aBuiltinIsTheOnlyCandidateAndASuggestionIsNone() {
    Iterator<Candidate> builtin = Candidates.of(Node.esm(), "fs", PARENT, url -> null).iterator();
    assertEquals("node:fs", builtin.next().url().toString());
    assertThrows(NoSuchElementException.class, builtin::next);
    assertEquals(1, Candidates.of(Node.esm(), "./a", PARENT, url -> null).stream().count());
  }

  @Test
  void theAsyncFormWaitsForEachManifest() {
    CompletableFuture<Manifest> manifest = new CompletableFuture<>();
    AsyncCandidates candidates = AsyncCandidates.of(BARE, "./a/", PARENT, url -> manifest);
    CompletableFuture<Optional<Candidate>> first = candidates.next();
    assertThrows(IllegalStateException.class, candidates::next);
    manifest.complete(null);
    assertEquals("/a/index.js", first.join().orElseThrow().url().path());
    assertEquals(Optional.empty(), candidates.next().join());
  }

  @Test
  void theAsyncFormPassesOnAnErrorAfterACandidate() {
    Manifest manifest = Manifest.parse("{\"exports\":[\"./x.js\",\"bad\"]}");
    AsyncCandidates candidates =
        AsyncCandidates.of(BARE, "a", PARENT, url -> completedFuture(manifest));
    assertTrue(candidates.next().join().isPresent());
    assertFails(INVALID_PACKAGE_TARGET, () -> candidates.next().join());
    assertFails(INVALID_PACKAGE_TARGET, () -> candidates.next().join());
  }
}
