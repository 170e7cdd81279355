package dev.resolvent.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import java.util.List;

/** The input is a source file, which is scanned in each syntax. Nothing may be thrown. */
public final class ScanFuzzer {
  static final List<String> SEEDS =
      List.of(
          "import a, { type b as c } from './a' with { type: 'json' }; export * as d from \"d\"",
          "try { require(`a${b}`); import('\\u{61}\\x62', { with: { type: 'css' } }) } catch {}",
          "if (a) /[/]'/.test(<A<T> b='c' {...d}>(e) {require('f')}</A>); <T,>(x: T) => x! / 2",
          "<template><p :a=\"b\">{{ c }}</p></template><script lang=ts src='d'>import 'e'</script>",
          "{#if a}<!-- b --><p {c} d=\"{e}\"/>{/if}<script>import f = require('g')</script>");

  private ScanFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (String name : List.of("a.js", "a.ts", "a.tsx", "a.vue", "a.svelte")) {
      ScanResult result = ImportScanner.scan(name, input);
      assertInSourceOrder(result.imports());
      assertInSourceOrder(result.computedImports());
    }
  }

  private static void assertInSourceOrder(List<ScannedImport> imports) {
    long last = 1L << 32;
    for (ScannedImport found : imports) {
      long place = (long) found.line() << 32 | found.column();
      assertTrue(place > last, imports::toString);
      last = place;
    }
  }
}
