package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.SourceCompiler;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

@NeedsSwc4j
class CompilationTest {
  private static CompiledModule compile(String name, String source, String options) {
    return compile(name, source, options, SourceCompiler.swc4j());
  }

  private static CompiledModule compile(
      String name, String source, String options, SourceCompiler compiler) {
    MemoryHost host =
        MemoryHost.of(
            Map.of(
                "file:///app/" + name,
                source,
                "file:///app/tsconfig.json",
                "{\"extends\": \"./base.json\"}",
                "file:///app/base.json",
                "{\"compilerOptions\": {" + options.replace('\'', '"') + "}}"));
    return Compilation.of(host, compiler::compile).compile(Url.parse("file:///app/" + name));
  }

  private static List<String> specifiers(CompiledModule module) {
    return module.scan().imports().stream().map(ScannedImport::specifier).toList();
  }

  private static String valueOf(String source, String options) {
    try (Context context =
        Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build()) {
      return context.eval("js", compile("a.ts", source, options).code()).toString();
    }
  }

  @Test
  void theTsconfigChoosesTheJsxRuntime() {
    String source = "import { h, F } from 'lib'; export default <><a/></>";
    for (String automatic : List.of("", "'jsx': 'preserve'", "'jsx': 'react-jsxdev'"))
      assertEquals(List.of("react/jsx-runtime"), specifiers(compile("a.tsx", source, automatic)));
    assertEquals(
        List.of("preact/jsx-runtime"),
        specifiers(compile("a.tsx", source, "'jsxImportSource': 'preact'")));
    String classic = "'jsx': 'react', 'jsxFactory': 'h', 'jsxFragmentFactory': 'F'";
    assertTrue(compile("a.tsx", source, classic).code().contains("h(F, null, h(\"a\", null))"));
    assertTrue(compile("a.jsx", "/** @jsx h */ x = <a/>", "").code().contains("h(\"a\""));
  }

  @Test
  void importsOfTypesVanishUnlessTheyAreVerbatim() {
    String source = "import type A from 'a'; import { B } from 'b'; export let b: B;";
    assertEquals(List.of(), specifiers(compile("a.ts", source, "")));
    assertEquals(List.of("b"), specifiers(compile("a.ts", source, "'verbatimModuleSyntax': true")));
    assertEquals(List.of("b"), specifiers(compile("a.jsx", "import b from 'b';", "")));
  }

  @Test
  void codeStaysOnItsLine() {
    String source =
        """
        #!/usr/bin/env node
        interface Props {
          name: string;
        }
        // é😀
        const text = `é😀
        ${line7()}`; line7();
        class A {
          first() { line9(); }
          constructor(private a: number) {
            line11();
          }
        }
        enum E { A, B, C }
        export const Page = (props: Props) => (
          <div a="1" b={line16()}>
            {line17()}
            <p>{list
              .line19()
              ?.line20()}</p>
          </div>
        );
        function f() {
          return (
            a &&
            line26()
          );
        }
        """;
    List<String> lines = compile("a.tsx", source, "").code().lines().toList();
    for (int line : List.of(7, 9, 11, 16, 17, 19, 20, 26))
      assertTrue(lines.get(line - 1).contains("line" + line), String.join("\n", lines));
  }

  @Test
  void movingLinesKeepsTheMeaning() {
    String source =
        """
        function f() {
          return (
            1
          );
        }
        function* g() { yield (
          2); }
        let n = 3;
        const all = [f(), g().next().value, (n as
          number)++, ((a: number)
          : number => a)(4), `a
         ${[...
          [5]]}`, 6
          .toString(), /a b/.source];
        all.join("|");
        """;
    assertEquals("1|2|3|4|a\n 5|6|a b", valueOf(source, ""));
  }

  @Test
  void anImportKnowsItsPlaceInTheSource() {
    CompiledModule module =
        compile("a.ts", "import type {A} from 'a';\n\n   import {type   B,b}from'a'; b()", "");
    ScannedImport written = module.inSource(module.scan().imports().get(0));
    assertEquals(List.of(3, 27), List.of(written.line(), written.column()));
  }

  @Test
  void classFieldsFollowTheTsconfig() {
    String source =
        """
        const seen = ["😀"];
        class Base { set a(value) { seen.push("set " + value); } }
        class A extends Base { a = 1; b: number; "c d" = 2; static e = 3; }
        seen.push(Object.keys(new A()).join(), A.e);
        seen.slice(1).join("|");
        """;
    assertEquals("a,b,c d|3", valueOf(source, ""));
    assertEquals("set 1|c d|3", valueOf(source, "'target': 'ES2020'"));
    assertEquals("set 1|c d|3", valueOf(source, "'useDefineForClassFields': false"));
  }

  @Test
  void decoratorsFollowTheTsconfig() {
    String source = "let n; const d = (...a) => { n = a.length }; class A { @d m() {} } n";
    assertEquals("2", valueOf(source, ""));
    assertEquals("3", valueOf(source, "'experimentalDecorators': true"));
  }

  @Test
  void aFileGetsOneModuleSyntax() {
    Map<String, Format> formats =
        Map.of(
            "import a = require('a'); export = a;", Format.COMMONJS,
            "import a, { b as c } from 'a'; import * as d from 'a'; export = [a, c, d];",
                Format.COMMONJS,
            "const a = require('a'); module.exports = <a.B/>;", Format.COMMONJS,
            "import a = require('a'); export const b = a;", Format.MODULE);
    formats.forEach(
        (source, format) -> {
          CompiledModule module = compile("a.tsx", source, "");
          assertEquals(format, module.format(), module.code());
          ScannedImport.Kind kind =
              format == Format.MODULE ? ScannedImport.Kind.IMPORT : ScannedImport.Kind.REQUIRE;
          assertTrue(module.scan().imports().stream().allMatch(it -> it.kind() == kind));
          assertTrue(specifiers(module).contains("a"));
        });
  }

  @Test
  void aSyntaxErrorNamesItsPlace() {
    ResolveException error =
        assertThrows(ResolveException.class, () -> compile("a.ts", "\nlet x = ;", ""));
    assertEquals(INVALID_MODULE_SPECIFIER, error.code());
    assertEquals("Cannot compile file:///app/a.ts:2:9: Expression expected", error.getMessage());
  }

  @Test
  void aBrokenTsconfigIsAnError() {
    assertEquals(
        INVALID_PACKAGE_CONFIGURATION,
        assertThrows(ResolveException.class, () -> compile("a.ts", "", "{")).code());
  }

  @Test
  void deepNestingCompilesOrMeetsTheLimit() {
    for (String source :
        List.of(
            "x = " + "[".repeat(3000) + "]".repeat(3000),
            "x = " + "a + ".repeat(10_000) + "a",
            "x = " + "<a>it's".repeat(500) + "</a>".repeat(500)))
      assertTrue(compile("a.tsx", source, "").code().contains("x = "));
    for (String opener : List.of("(", "!", "a => "))
      assertEquals(
          LIMIT_EXCEEDED,
          assertThrows(ResolveException.class, () -> compile("a.ts", opener.repeat(60_000), ""))
              .code());
  }

  @Test
  void anotherCompilerGetsTheOptionsAndItsFailuresGetACode() {
    assertEquals(
        "solid",
        compile(
                "a.tsx",
                "",
                "'jsxImportSource': 'solid'",
                (file, source, options) -> options.string("jsxImportSource"))
            .code());
    for (SourceCompiler broken :
        List.<SourceCompiler>of(
            (file, source, options) -> {
              throw new IllegalStateException("no");
            },
            (file, source, options) -> "//# sourceMappingURL=data:application/json;base64,e30=")) {
      ResolveException error =
          assertThrows(ResolveException.class, () -> compile("a.ts", "", "", broken));
      assertTrue(error.getMessage().startsWith("Cannot compile file:///app/a.ts: "));
    }
  }
}
