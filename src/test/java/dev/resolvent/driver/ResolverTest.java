package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ResolverTest {
  private static final Url PARENT = Url.parse("file:///app/m.js");
  private static final Bare BARE = Bare.builder().extensions(".js").build();

  @Test
  void notFoundListsWhatWasTried() {
    Resolver resolver = Resolver.of(BARE, Trees.app());
    ResolveException error =
        assertFails(
            MODULE_NOT_FOUND,
            () -> resolver.resolve("./a", PARENT),
            "'./a' imported from file:///app/m.js",
            "file:///app/a/index.js (directory > index)");
    assertEquals(
        List.of("a", "a.js", "index.js"),
        error.tried().stream().map(attempt -> attempt.url().name()).toList());
    assertEquals(Optional.empty(), resolver.tryResolve("./a", PARENT));
  }

  @Test
  void aTraceHasEachQuestionWithItsAnswer() {
    assertEquals(
        """
        package file:///app/package.json: read (imports)
        candidate file:///app/a: missing (file)
        candidate file:///app/a.js: found (file)
        resolved file:///app/a.js (undetermined)\
        """,
        Resolver.of(BARE, Trees.app("package.json", "{}", "a.js", ""))
            .trace("./a", PARENT)
            .toString());
  }

  @Test
  void aHostThatThrowsIsAnIoFailureAndIsAskedAgain() {
    AtomicBoolean broken = new AtomicBoolean(true);
    Host host =
        Host.of(
            url -> null,
            url -> {
              if (broken.getAndSet(false)) {
                throw new UncheckedIOException(new IOException("disk on fire"));
              }
              return true;
            });
    Resolver resolver = Resolver.of(BARE, host);
    assertFails(
        IO_FAILURE, () -> resolver.tryResolve("./a", PARENT), "file:///app/a", "disk on fire");
    assertEquals("a", resolver.resolve("./a", PARENT).url().name());
  }

  @Test
  void malformedJsonFromALambdaNamesItsFile() {
    Resolver resolver = Resolver.of(BARE, Host.of(url -> Manifest.parse("{\n,"), url -> true));
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        () -> resolver.resolve("./a", PARENT),
        "file:///app/package.json",
        "line 2, column 1");
  }

  @Test
  void aManifestThatTheRulesIgnoreIsAWarning() {
    Trace trace =
        Resolver.of(Node.cjs(), Trees.app("lib/package.json", "{", "lib/a.js", ""))
            .trace("./lib/a", PARENT);
    assertTrue(trace.resolution().isPresent());
    assertContains(trace.warnings().get(0), "file:///app/lib/package.json");
  }

  @Test
  void resultsAreCachedOnlyForAHostThatPromisesThem() {
    Resolver cached = Resolver.of(Node.cjs(), Trees.app("a.js", ""));
    assertSame(cached.resolve("./a", PARENT), cached.resolve("./a", PARENT.resolve("sibling.js")));

    Set<String> names = new HashSet<>(Set.of("a.js"));
    Resolver live = Resolver.of(BARE, Host.of(url -> null, url -> names.contains(url.name())));
    assertEquals("a.js", live.resolve("./a", PARENT).url().name());
    names.add("a");
    assertEquals("a", live.resolve("./a", PARENT).url().name());
  }

  @Test
  void preresolvedParentsDoNotShareResults() {
    Bare bare = Bare.builder().resolutions(Map.of(PARENT.toString(), Map.of("./a", "./b"))).build();
    Resolver resolver = Resolver.of(bare, Trees.app("a", "", "b", ""));
    assertEquals("b", resolver.resolve("./a", PARENT).url().name());
    assertEquals("a", resolver.resolve("./a", PARENT.resolve("sibling.js")).url().name());
  }
}
