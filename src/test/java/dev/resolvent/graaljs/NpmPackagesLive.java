package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.DocExamples;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a real function of each of fifteen entry points, from a real npm install. */
class NpmPackagesLive {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '§',
      textBlock =
          """
      zod :: [m.z.object({ n: m.z.number() }).parse({ n: 1 }).n, m.z.string().safeParse(1).success] :: 1,false
      preact :: m.toChildArray([m.h('p', null, 'a'), null, [m.h('b')]]).map((node) => node.type) :: p,b
      preact/hooks :: await renderWithPreact(() => m.useState(20)[0] + m.useMemo(() => 1, [])) :: 21
      date-fns :: m.format(new Date(2020, 1, 29), 'EEEE, d MMMM yyyy') :: Saturday, 29 February 2020
      date-fns/addDays :: m.addDays(new Date(2020, 1, 28), 2).getMonth() :: 2
      lodash-es :: m.chunk([1, 2, 3], 2).join(';') :: 1,2;3
      rxjs :: await m.lastValueFrom(m.of(1, 2, 3).pipe(m.reduce((a, b) => a + b))) :: 6
      rxjs/operators :: await (await import('rxjs')).range(1, 3).pipe(m.map((n) => n * 2), m.toArray()).toPromise() :: 2,4,6
      react :: [m.isValidElement(m.createElement('p')), m.default.Children.count([1, 2])] :: true,2
      vue :: ((n) => { const twice = m.computed(() => n.value * 2); n.value = 4; return twice.value })(m.ref(1)) :: 8
      d3-array :: m.extent([3, 1, 2]) :: 1,3
      unified :: m.unified().use(function () { this.parser = (text) => ({ type: text }) }).parse('leaf').type :: leaf
      remark-parse :: (await import('unified')).unified().use(m.default).parse('# A &amp; *b*').children[0].children.map((node) => node.value ?? node.type) :: A & ,emphasis
      svelte/store :: ((n) => { n.update((old) => old + 1); return m.get(m.derived(n, (v) => v * 2)) })(m.writable(1)) :: 4
      @babel/runtime/helpers/extends :: JSON.stringify(m.default({ a: 1 }, { b: 2 })) :: {"a":1,"b":2}
      """)
  void runs(String specifier, String expression, String expected) throws IOException {
    // Hooks work only while a component renders. One that returns nothing needs no document.
    String script =
        """
        async function renderWithPreact(body) {
          const { h, render } = await import('preact');
          let result;
          globalThis.document = {};
          render(h(() => { result = body() }), { childNodes: [] });
          return result;
        }
        export default String(%s);
        """
            .formatted(expression);
    try (GraalJs js = GraalJs.open(Installs.project("graaljs"))) {
      js.context().getBindings("js").putMember("m", js.importModule(specifier));
      Source source = Source.newBuilder("js", script, "check.mjs").build();
      assertEquals(expected, js.context().eval(source).getMember("default").asString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "react/index.js",
        "rxjs/dist/cjs/index.js",
        "zod/lib/index.js",
        "date-fns/index.cjs",
        "preact/dist/preact.js",
        "@vue/reactivity/index.js"
      })
  void commonJsHasEveryNameThatNodeFinds(String file) {
    Path project = Installs.project("graaljs");
    String specifier = "./node_modules/" + file;
    String list =
        "import('" + specifier + "').then((m) => console.log(Object.keys(m).join('\\n')))";
    Set<String> missing =
        new TreeSet<>(Processes.succeed(project, Installs.node(), "-e", list).lines().toList());
    assertTrue(missing.size() > 5, missing::toString);
    try (GraalJs js = GraalJs.open(project)) {
      missing.removeAll(js.importModule(specifier).getMemberKeys());
    }
    assertEquals(Set.of(), missing);
  }

  @TestFactory
  Stream<DynamicTest> liveExamplesOfTheManualRun(@TempDir Path scratch) throws IOException {
    return DocExamples.tests(/* live= */ true, scratch);
  }
}
