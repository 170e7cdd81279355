package dev.resolvent.compose;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.Bare;
import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Candidates;
import dev.resolvent.driver.Exchange;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class AlgorithmsTest {
  private static final Url PARENT = Url.parse("file:///app/main.js");
  private static final Resolution VIRTUAL =
      Resolution.of(Url.parse("virtual:env"), Format.MODULE, null);

  private final Host host =
      Trees.app(
          """
          --- util.js
          --- node_modules/preact/package.json
          {"exports":{"./compat":"./compat.js"}}
          --- node_modules/preact/compat.js
          --- node_modules/broken/package.json
          {,
          """);

  private static Algorithm alias(String from, String to, Algorithm algorithm) {
    return Algorithms.rewrite(name -> name.equals(from) ? to : name, algorithm);
  }

  /** The result's URL, which the sync, the async and the tracing driver must agree on. */
  private String resolve(Algorithm algorithm, String specifier, Url parent) {
    Resolution found = Resolver.of(algorithm, host).resolve(specifier, parent);
    AsyncResolver async =
        AsyncResolver.of(algorithm, AsyncHost.from(host, ForkJoinPool.commonPool()));
    assertEquals(found, async.resolve(specifier, parent).join());
    assertEquals(
        Optional.of(found), Resolver.of(algorithm, host).trace(specifier, parent).resolution());
    return found.url().toString();
  }

  @Test
  void rewritesASpecifier() {
    Algorithm preact = alias("react", "preact/compat", Node.esm());
    assertEquals("file:///app/node_modules/preact/compat.js", resolve(preact, "react", PARENT));
    assertEquals("file:///app/util.js", resolve(preact, "./util.js", PARENT));
    for (Exchange exchange : Resolver.of(preact, host).trace("react", PARENT).exchanges()) {
      assertTrue(
          exchange.reason().startsWith("'react' rewritten as 'preact/compat'"), exchange.reason());
    }
  }

  @Test
  void errorsNameTheSpecifierAsItWasWritten() {
    Resolver twice = Resolver.of(alias("a", "b", alias("b", "./gone", Node.cjs())), host);
    ResolveException missing =
        assertFails(
            MODULE_NOT_FOUND,
            () -> twice.resolve("a", PARENT),
            "Cannot find 'a' imported from file:///app/main.js. It is rewritten as 'b'. It is rewritten as './gone'.");
    assertEquals("file:///app/gone", missing.tried().get(0).url().toString());

    Resolver hidden = Resolver.of(alias("react", "preact/secret", Node.esm()), host);
    assertFails(
        PACKAGE_PATH_NOT_EXPORTED, () -> hidden.resolve("react", PARENT), "'react'", "'./secret'");
  }

  @Test
  void choosesBySpecifierOrByImporter() {
    Algorithm lenientForPaths =
        Algorithms.bySpecifier(name -> name.startsWith("./u"), Node.cjs(), Node.esm());
    assertEquals("file:///app/util.js", resolve(lenientForPaths, "./util", PARENT));
    assertFails(MODULE_NOT_FOUND, () -> resolve(lenientForPaths, "../app/util", PARENT));

    // One resolver, so that a result for one importer must not be served to its neighbour.
    Resolver byExtension =
        Resolver.of(
            Algorithms.byImporter(file -> file.name().endsWith(".cjs"), Node.cjs(), Node.esm()),
            host);
    assertTrue(byExtension.tryResolve("./util", PARENT.resolve("main.cjs")).isPresent());
    assertFalse(byExtension.tryResolve("./util", PARENT).isPresent());
  }

  @Test
  void fallsBackOnNotFoundAlone() {
    Algorithm both = Algorithms.fallBack(Node.esm(), Node.cjs());
    assertEquals("file:///app/util.js", resolve(both, "./util", PARENT));

    Algorithm anything = Algorithms.fixed(name -> Optional.of(VIRTUAL), Node.esm());
    Algorithm orVirtual = Algorithms.fallBack(Node.esm(), anything);
    assertEquals("virtual:env", resolve(orVirtual, "gone", PARENT));
    assertEquals("node:fs", resolve(orVirtual, "fs", PARENT));
    assertFails(INVALID_PACKAGE_CONFIGURATION, () -> resolve(orVirtual, "broken", PARENT));
    Host failing =
        Host.of(
            url -> null,
            url -> {
              throw new UncheckedIOException(new IOException("disk"));
            });
    assertFails(IO_FAILURE, () -> Resolver.of(orVirtual, failing).resolve("./util.js", PARENT));
  }

  @Test
  void aFailedFallbackListsWhatBothHaveTried() {
    Algorithm both = Algorithms.fallBack(Bare.builder().extensions(".ts").build(), Node.cjs());
    assertFails(
        MODULE_NOT_FOUND,
        () -> resolve(both, "./gone", PARENT),
        "Cannot find './gone'",
        "gone.ts",
        "gone.node");
    List<String> names =
        Candidates.of(both, "./gone", PARENT, url -> null).stream()
            .map(found -> found.url().name())
            .toList();
    assertEquals(List.of("gone", "gone.ts", "index.ts", "gone", "gone.js"), names.subList(0, 5));
  }

  @Test
  void fixedResultsAskNothing() {
    Algorithm virtual = Algorithms.fixed(Map.of("virtual:env", VIRTUAL), Node.esm());
    assertEquals("virtual:env", resolve(virtual, "virtual:env", PARENT));
    assertEquals(List.of(), Resolver.of(virtual, host).trace("virtual:env", PARENT).exchanges());
    assertEquals("file:///app/util.js", resolve(virtual, "./util.js", PARENT));
  }

  @Test
  void resultsAreSharedAmongTheModulesOfADirectory() {
    Algorithm all =
        Algorithms.fixed(
            Map.of(), alias("u", "./util", Algorithms.fallBack(Node.esm(), Node.cjs())));
    Resolver resolver = Resolver.of(all, host);
    assertSame(resolver.resolve("u", PARENT), resolver.resolve("u", PARENT.resolve("other.js")));

    Algorithm byName = (specifier, parent) -> Node.esm().start(specifier, parent);
    assertEquals(PARENT, Algorithms.fallBack(Node.esm(), byName).cacheKey(PARENT));
  }

  @Test
  void notFoundSurvivesSerialization() throws IOException, ClassNotFoundException {
    ResolveException error =
        assertFails(MODULE_NOT_FOUND, () -> resolve(alias("a", "./b", Node.cjs()), "a", PARENT));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(error);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(error.toString(), in.readObject().toString());
    }
  }
}
