package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.compose.Algorithms;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Some rules throw MODULE_NOT_FOUND to end a search early. It counts as any other "not found". */
class ThrownNotFoundTest {
  private static final Url MAIN = Url.parse("file:///app/main.js");
  private static final Host HOST =
      Trees.app(
          """
          --- map.json
          {"packages": {"site": {"url": "./site"}}}
          --- node_modules/p/package.json
          {"exports": "./gone.js"}
          """);

  static List<Algorithm> rules() {
    return List.of(
        Bundler.browser(), Node.cjsBuilder().packageMap(MAIN.resolve("map.json")).build());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void tryResolveIsEmpty(Algorithm rules) {
    assertEquals(Optional.empty(), Resolver.of(rules, HOST).tryResolve("p", MAIN));
    AsyncResolver async = AsyncResolver.of(rules, AsyncHost.from(HOST, Runnable::run));
    assertEquals(Optional.empty(), async.tryResolve("p", MAIN).join());
    assertFails(MODULE_NOT_FOUND, () -> async.resolve("p", MAIN).join());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theFallbackIsTried(Algorithm rules) {
    Resolution stub = Resolution.of(Url.parse("virtual:p"), Format.MODULE, null);
    Algorithm both = Algorithms.fallBack(rules, Algorithms.fixed(Map.of("p", stub), Node.esm()));
    assertEquals(stub, Resolver.of(both, HOST).resolve("p", MAIN));
  }

  @Test
  void theErrorHasBothCauses() {
    Algorithm both = Algorithms.fallBack(rules().get(0), rules().get(1));
    assertFails(
        MODULE_NOT_FOUND,
        () -> Resolver.of(both, HOST).resolve("p", MAIN),
        "'./gone.js', which names no file",
        "lies in no package of the package map");
  }

  @Test
  void anotherErrorStillFailsTheFuture() {
    AsyncResolver async = AsyncResolver.of(Node.esm(), AsyncHost.from(HOST, Runnable::run));
    assertFails(PACKAGE_PATH_NOT_EXPORTED, () -> async.tryResolve("p/x", MAIN).join());
  }
}
