package dev.resolvent.graph;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.compose.Algorithms;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ModuleGraphTest {
  private static final Url MAIN = Url.parse("file:///app/main.js");

  private static ModuleGraph.Builder node() {
    return ModuleGraph.builder(Node.esm()).requires(Node.cjs());
  }

  /** Builds the graph in both ways, which must agree. */
  private static ModuleGraph build(ModuleGraph.Builder builder, Host host) {
    ModuleGraph graph = builder.build(host, List.of(MAIN));
    for (Executor executor : List.<Executor>of(Runnable::run, ForkJoinPool.commonPool())) {
      assertEquals(
          describe(graph),
          describe(builder.buildAsync(AsyncHost.from(host, executor), List.of(MAIN)).join()));
    }
    return graph;
  }

  private static List<String> describe(ModuleGraph graph) {
    return graph.modules().stream()
        .map(
            module ->
                module
                    + " "
                    + module.owner()
                    + module.format()
                    + module.imports()
                    + module.error().map(ResolveException::code))
        .toList();
  }

  private static String brief(Object value) {
    return value.toString().replace("file:///app/", "");
  }

  private static List<String> specifiers(List<ImportEdge> edges) {
    return edges.stream().map(edge -> edge.source().specifier()).toList();
  }

  @Test
  void listsEachFileOnceBreadthFirstAndGoesOnAfterAFailure() {
    ModuleGraph graph =
        build(
            node(),
            Trees.app(
                """
                --- main.js
                import './gone.js'; import './a.js?x'; import 'fs'; import './s.css'; import './a.js'
                --- a.js
                require('./b'); require(name)
                --- b.js
                --- s.css
                import './never.js'
                """));
    assertEquals("[main.js, a.js, s.css, b.js]", brief(graph.modules()));
    assertEquals(
        "[main.js:1:8 import './gone.js' -> MODULE_NOT_FOUND]", brief(graph.brokenImports()));
    assertEquals(List.of("./a.js?x", "./a.js"), specifiers(graph.importers(MAIN.resolve("a.js"))));
    assertEquals(List.of("fs"), specifiers(graph.chainTo(Url.parse("node:fs")).orElseThrow()));
    GraphModule a = graph.module(MAIN.resolve("a.js")).orElseThrow();
    assertTrue(a.isCommonJs());
    assertEquals(Format.COMMONJS, a.format());
    assertEquals("name", a.computedImports().get(0).specifier());
    assertFalse(graph.modules().get(0).isCommonJs());
    assertThrows(UnsupportedOperationException.class, () -> graph.modules().clear());
  }

  private static Host withPackages() {
    return Trees.app(
        """
        --- package.json
        {"name":"app"}
        --- main.js
        import './sub/a.js'; import '@s/p'
        --- sub/package.json
        {"type":"module"}
        --- sub/a.js
        import './b.js'
        --- sub/b.js
        import 'q'
        --- node_modules/@s/p/package.json
        {"version":"1.0.0","main":"esm/i.js"}
        --- node_modules/@s/p/esm/package.json
        {"name":"inner"}
        --- node_modules/@s/p/esm/i.js
        import 'q'
        --- node_modules/q/index.js
        import './more.js'
        --- node_modules/q/more.js
        """);
  }

  @Test
  void findsTheShortestChains() {
    ModuleGraph graph = build(node(), withPackages());
    assertEquals(List.of("@s/p", "q"), specifiers(graph.chainToPackage("q").orElseThrow()));
    assertEquals(Optional.of(List.of()), graph.chainTo(MAIN));
    assertEquals(Optional.empty(), graph.chainTo(MAIN.resolve("other.js")));
    assertEquals(
        "[app, @s/p@1.0.0, q]",
        graph.modules().stream()
            .map(module -> module.owner().orElseThrow())
            .distinct()
            .toList()
            .toString());
  }

  @Test
  void stopsAtBoundaries() {
    assertEquals(
        "[main.js, sub/a.js, node_modules/@s/p/esm/i.js, sub/b.js, node_modules/q/index.js]",
        brief(build(node().stopAtPackages(), withPackages()).modules()));
    assertEquals(3, build(node().follow(url -> false), withPackages()).modules().size());
  }

  @Test
  void typeImportsHaveTheirOwnRulesAndMakeNoCycle() {
    Host host =
        Trees.app(
            """
            --- main.js
            import './a.ts'
            --- a.ts
            import type {T} from './t'
            --- t.ts
            import './a.ts'
            """);
    ModuleGraph graph = build(node().typeImports(Bundler.browser()), host);
    assertEquals("[main.js, a.ts, t.ts]", brief(graph.modules()));
    assertEquals(List.of(), graph.cycles());
    assertEquals(List.of(), build(node().withoutTypeImports(), host).modules().get(1).imports());
  }

  @Test
  void aFallbackMendsAnImport() {
    Resolution virtual = Resolution.of(Url.parse("virtual:x"), Format.MODULE, null);
    ModuleGraph graph =
        build(
            node()
                .fallback(edge -> Optional.of(virtual).filter(unused -> edge.source().line() == 1)),
            Trees.app("main.js", "import 'x'\nimport 'y'"));
    assertEquals(List.of("y"), specifiers(graph.brokenImports()));
  }

  @Test
  void aFileThatCannotBeReadKeepsItsError() {
    Host files =
        Trees.app(
            """
            --- main.js
            import './a.js'; import './b.js'; import './c.js'
            --- a.js
            --- b.js
            --- c.js
            """);
    Host failing =
        new Host() {
          @Override
          public Manifest manifest(Url url) {
            return null;
          }

          @Override
          public boolean exists(Url url) {
            return files.exists(url);
          }

          @Override
          public byte[] read(Url url) {
            if (url.name().equals("a.js")) throw new IllegalStateException("worn out");
            if (url.name().equals("c.js")) return new byte[(64 << 20) + 1];
            return files.read(url);
          }
        };
    ModuleGraph graph = build(node(), failing);
    assertEquals(IO_FAILURE, graph.modules().get(1).error().orElseThrow().code());
    assertTrue(graph.modules().get(2).isScanned());
    assertEquals(LIMIT_EXCEEDED, graph.modules().get(3).error().orElseThrow().code());
  }

  @Test
  void whatACallbackThrowsEndsTheWalk() {
    ModuleGraph.Builder builder =
        node()
            .threads(4)
            .follow(
                url -> {
                  throw new IllegalStateException();
                });
    assertThrows(IllegalStateException.class, () -> builder.build(withPackages(), List.of(MAIN)));
    CompletableFuture<ModuleGraph> later =
        builder.buildAsync(AsyncHost.from(withPackages(), Runnable::run), List.of(MAIN));
    assertInstanceOf(
        IllegalStateException.class,
        assertThrows(CompletionException.class, later::join).getCause());
  }

  @Test
  void walksARingOfAHundredThousandModules() {
    int count = 100_000;
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < count; i++)
      files.put("file:///m" + i + ".mjs", "import './m" + (i + 1) % count + ".mjs'");
    Host host = MemoryHost.of(files);
    List<Url> entries = List.of(Url.parse("file:///m0.mjs"));
    for (ModuleGraph graph :
        List.of(
            node().build(host, entries),
            node().buildAsync(AsyncHost.from(host, Runnable::run), entries).join())) {
      assertEquals(count - 1, graph.chainTo(Url.parse("file:///m99999.mjs")).orElseThrow().size());
      assertEquals(count, graph.cycles().get(0).size());
    }
  }

  /** Stands in for a CDN that makes up one more module for each that is asked for. */
  private static final class EndlessServer implements Host {
    @Override
    public Manifest manifest(Url url) {
      throw new AssertionError("asked for " + url);
    }

    @Override
    public boolean exists(Url url) {
      return true;
    }

    @Override
    public byte[] read(Url url) {
      return ("import '?" + (Integer.parseInt(url.query()) + 1) + "'").getBytes(UTF_8);
    }
  }

  private static ModuleGraph.Builder byUrl() {
    return ModuleGraph.builder(
        (specifier, parent) ->
            Algorithms.fixed(
                    Map.of(
                        specifier, Resolution.of(parent.resolve(specifier), Format.MODULE, null)),
                    Node.esm())
                .start(specifier, parent));
  }

  @Test
  void aLimitBoundsARemoteGraph() {
    List<Url> entries = List.of(Url.parse("https://cdn.invalid/npm:@s/p@1.2.3?0"));
    ResolveException error =
        assertThrows(ResolveException.class, () -> byUrl().build(new EndlessServer(), entries));
    assertEquals(LIMIT_EXCEEDED, error.code());
    assertTrue(error.getMessage().contains("20,000 remote modules"), error.getMessage());
    CompletableFuture<ModuleGraph> later =
        byUrl().limit(5).buildAsync(AsyncHost.from(new EndlessServer(), Runnable::run), entries);
    assertTrue(
        assertThrows(CompletionException.class, later::join)
            .getMessage()
            .contains("limit of 5 modules"));
    ModuleGraph stopped = byUrl().follow(url -> false).build(new EndlessServer(), entries);
    assertEquals("@s/p@1.2.3", stopped.modules().get(1).owner().orElseThrow().toString());
  }

  @Test
  void aCancelledWalkAsksNothingMore() {
    Deque<Runnable> questions = new ArrayDeque<>();
    byUrl()
        .buildAsync(
            AsyncHost.from(new EndlessServer(), questions::add),
            List.of(Url.parse("https://cdn.invalid/m?0")))
        .cancel(false);
    questions.remove().run();
    assertEquals(0, questions.size());
  }

  @Property(seed = "1", tries = 100)
  void cyclesAreTheModulesThatReachEachOtherOnAnyNumberOfThreads(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 12;
    boolean[][] reaches = new boolean[count][count];
    Map<String, String> files = new HashMap<>(Map.of(MAIN.toString(), ""));
    for (int from = 0; from < count; from++) {
      files.merge(MAIN.toString(), "import '/" + from + ".js';", String::concat);
      files.put("file:///" + from + ".js", "");
      for (int left = random.nextInt(3); left > 0; left--) {
        int to = random.nextInt(count);
        reaches[from][to] = true;
        files.merge("file:///" + from + ".js", "import '/" + to + ".js';", String::concat);
      }
    }
    for (int via = 0; via < count; via++) {
      for (boolean[] row : reaches) {
        for (int to = 0; to < count; to++) row[to] |= row[via] && reaches[via][to];
      }
    }
    List<List<String>> expected =
        IntStream.range(0, count)
            .filter(a -> reaches[a][a])
            .mapToObj(
                a ->
                    IntStream.range(0, count)
                        .filter(b -> reaches[a][b] && reaches[b][a])
                        .mapToObj(b -> "file:///" + b + ".js")
                        .toList())
            .distinct()
            .toList();
    assertEquals(
        expected.toString(),
        build(node().threads(1 + random.nextInt(8)), MemoryHost.of(files)).cycles().toString());
  }

  @Test
  void anEntryWithNoPathIsListedInBothWalks() {
    List<Url> entries = List.of(Url.parse("node:fs"), Url.parse("data:text/javascript,"));
    Host host = MemoryHost.of(Map.of());
    assertEquals(
        describe(node().build(host, entries)),
        describe(node().buildAsync(AsyncHost.from(host, Runnable::run), entries).join()));
  }

  @Test
  void copiesOfAPackageAreEqualOnlyInOnePlaceWithOneNameAndVersion() {
    Url home = Url.parse("file:///a/");
    GraphPackage copy = new GraphPackage(home, "a", "1");
    assertEquals(new GraphPackage(home, "a", "1"), copy);
    assertNotEquals(new GraphPackage(home.resolve("b/"), "a", "1"), copy);
    assertNotEquals(new GraphPackage(home, "b", "1"), copy);
    assertNotEquals(new GraphPackage(home, "a", "2"), copy);
  }

  @Test
  void aLinkerDecidesWhichReferencesMakeACycle() {
    Host host =
        Trees.app(
            "main.js",
            "module.require('./a.js'); jest.mock('./b.js')",
            "a.js",
            "createRequire(__filename)('./main.js')",
            "b.js",
            "module.require('./main.js')");
    Linker linker =
        (module, scan) ->
            scan.references().stream()
                .map(
                    each -> {
                      Resolution file =
                          Resolution.of(module.resolve(each.specifier()), Format.COMMONJS, null);
                      return ImportEdge.resolved(module, each.asImport(), file).withReference(each);
                    })
                .toList();
    ModuleGraph graph = build(ModuleGraph.linkedBy(linker), host);
    assertEquals("[main.js, a.js, b.js]", brief(graph.modules()));
    assertEquals("[[main.js, a.js]]", brief(graph.cycles()));
    assertEquals(List.of(), graph.modules().get(0).imports());
  }

  @Test
  void aLimitAndANumberOfThreadsMustBePositive() {
    assertThrows(IllegalArgumentException.class, () -> node().limit(0));
    assertThrows(IllegalArgumentException.class, () -> node().threads(0));
  }
}
