package dev.resolvent.scan.script;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these sources, ENV stands for process.env.NODE_ENV, which is "production". */
class BuildConstantsTest {
  private static String pruned(String source) {
    byte[] bytes = source.replace("ENV", "process.env.NODE_ENV").getBytes(UTF_8);
    byte[] result = new BuildConstants("production").editsFor("a.js", bytes).applyTo(bytes);
    return new String(result, UTF_8).replace("\"production\"", "ENV");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          if (ENV === 'production') a(); else b(); c() # if (ENV === 'production') a(); else {} c()
          if (ENV !== 'production') { a() } else b() # if (ENV !== 'production') {} else b()
          if ('test' == ENV) a(); b() # if ('test' == ENV) {} b()
          if (`production` != ENV) if (x) a(); else b(); c() # if (`production` != ENV) {} c()
          if (ENV) a(); else if (x) b(); else try { c() } catch { d() } e() # if (ENV) a(); else {} e()
          if (x && ENV === 'test') a() # if (x && ENV === 'test') {}
          if (x || ENV !== 'test') a(); else b() # if (x || ENV !== 'test') a(); else {}
          if (ENV === 'test' || ENV === 'development') a() # if (ENV === 'test' || ENV === 'development') {}
          if (!(ENV === 'production')) for (;;) a() # if (!(ENV === 'production')) {}
          if (ENV === 'test') { var a = 1, { b } = c; let d; (() => { var e })() } # if (ENV === 'test') { var a, b; }
          x = ENV === 'production' ? a : b ? c : d, e # x = ENV === 'production' ? a : (void 0), e
          f(ENV === 'test' ? a ? b : c : d) # f(ENV === 'test' ? (void 0) : d)
          'production' !== ENV && (function () { a() })(); b() # 'production' !== ENV && (0); b()
          x = ENV === 'test' && a && b || c # x = ENV === 'test' && (0) || c
          ENV === 'production' || a() && b() # ENV === 'production' || (0)
          `${ENV === 'test' ? a : b}` # `${ENV === 'test' ? (void 0) : b}`
          if (process.env['NODE_\\x45NV'] === 'test') a(ENV) # if (ENV === 'test') {}
          if (import.meta.env.DEV) a(); if (!import.meta.env.SSR) b(); else c() # if (false) {} if (!false) b(); else {}
          """)
  void aBranchThatIsRuledOutGoes(String source, String expected) {
    assertEquals(expected, pruned(source));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (x || ENV === 'test') a()",
        "if (x && ENV === 'production') a(); else b()",
        "if (ENV === 'test' + x) a()",
        "if (x + ENV === 'test') a()",
        "if (typeof ENV === 'string') a()",
        "if (!ENV === 'test') a(); else b()",
        "if (ENV === 'test' === x) a()",
        "if (ENV === 'test'.trim()) a()",
        "if (ENV.length) a(); else b()",
        "if (f(ENV === 'test')) a()",
        "if (f?.(ENV === 'test')) a()",
        "if (x ?? ENV === 'test') a()",
        "if (x ? y : ENV === 'test') a()",
        "x ?? ENV === 'test' ? a : b",
        "x.if(ENV === 'test')\na()",
        "if (ENV === 'test') { function f() {} } f()",
        "if (ENV === 'test') do a(); while (b)"
      })
  void whatIsUnsureStays(String source) {
    assertEquals(source, pruned(source));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ENV = 'test'",
        "ENV ||= 'test'",
        "delete ENV",
        "x.ENV",
        "'ENV' // ENV",
        "function f(process) { return ENV }"
      })
  void onlyAReadOfTheRealVariableIsReplaced(String source) {
    assertEquals(source.replace("ENV", "process.env.NODE_ENV"), pruned(source));
  }

  @Test
  void linesKeepTheirNumbers() {
    assertEquals("if (ENV === 'test') {\n\n}\nb()", pruned("if (ENV === 'test') {\n  a()\n}\nb()"));
  }

  @Test
  void deepNestingOverflowsNoStack() {
    String deep = "(".repeat(50_000) + "ENV === 'test'" + ")".repeat(50_000);
    assertTrue(pruned("if " + deep + " a()").endsWith(") {}"));
    assertTrue(pruned("if (ENV === 'test') " + "if (x) ".repeat(50_000) + "a()").endsWith("a()"));
  }

  @Test
  void aScriptHasALimitOfTokens() {
    assertFails(LIMIT_EXCEEDED, () -> pruned("ENV" + ";".repeat(4_000_000)), "a.js", "4,000,000");
  }

  @Property(tries = 10)
  void aPrunedProgramDoesWhatItDid(@ForAll long seed) {
    Programs programs = new Programs(new Random(seed));
    try (Context js =
        Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build()) {
      for (int i = 0; i < 100; i++) {
        String program = programs.statement(3) + "\n" + programs.statement(2);
        assertEquals(trace(js, program), trace(js, pruned(program)), program);
      }
    }
  }

  /** The calls that a program makes, and the error that ends it. */
  private static String trace(Context js, String program) {
    js.getBindings("js").putMember("program", program);
    return js.eval(
            "js",
            """
            { const calls = [];
              try { Function('ENV', 'f', program)('production', (n) => (calls.push(n), n % 3 && n)) }
              catch (error) { calls.push(error instanceof SyntaxError ? 'syntax' : 'error') }
              calls.join() }
            """)
        .asString();
  }

  /** Writes programs with few brackets, so that precedence and line breaks decide much. */
  private static final class Programs {
    private static final List<String> TESTS =
        List.of(
            "ENV === 'test'",
            "ENV !== 'test'",
            "'production' == ENV",
            "'production' != ENV",
            "ENV",
            "!ENV");
    private final Random random;
    private int calls;

    Programs(Random random) {
      this.random = random;
    }

    private String any(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    String expression(int depth) {
      if (depth == 0) return random.nextBoolean() ? any(TESTS) : "f(" + ++calls + ")";
      String first = expression(depth - 1);
      return switch (random.nextInt(8)) {
        case 0 -> any(List.of("!(", "(", "f(")) + first + ")";
        case 1 -> first + " ? (" + expression(depth - 1) + ") : " + expression(depth - 1);
        case 2 -> first + any(List.of(" + ", " == ", ", ", " | ")) + expression(depth - 1);
        case 3 -> first;
        default -> first + any(List.of(" && ", " || ", "\n&& ", " ||\n")) + expression(depth - 1);
      };
    }

    String statement(int depth) {
      if (depth == 0) return "f(0), " + expression(2) + any(List.of(";", "\n"));
      String test = "if (" + expression(random.nextInt(3)) + ") ";
      return switch (random.nextInt(5)) {
        case 0 -> test + statement(depth - 1);
        case 1 -> test + statement(depth - 1) + " else " + statement(depth - 1);
        case 2 -> "{ " + statement(depth - 1) + statement(depth - 1) + " }";
        case 3 -> expression(3) + any(List.of(";", "\n"));
        default -> statement(0);
      };
    }
  }
}
