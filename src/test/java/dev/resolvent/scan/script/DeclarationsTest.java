package dev.resolvent.scan.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationsTest {
  /** Each source has FREE for a "require" that is Node's, and OWN for any other. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "FREE('a'); x.OWN; x({ OWN: 1, OWN() {}, b: FREE }); a ? FREE : b",
        "function f(a, { b: [OWN] = c }) { OWN() } FREE()",
        "function f(a = FREE) {} FREE()",
        "f(OWN => OWN(), FREE); f((a, OWN) => { OWN() }, FREE)",
        "function f() { OWN(); { var a = 1, OWN } } FREE()",
        "{ OWN(); const { OWN } = a } FREE()",
        "{ for (let OWN of a) OWN() } FREE()",
        "f(function OWN() { OWN() }); FREE()",
        "OWN(); function OWN() {}",
        "OWN(); async function* OWN() {}",
        "{ class OWN {} new OWN } FREE()",
        "try { FREE() } catch (OWN) { OWN() } FREE()",
        "import 'a'\nimport b, { c as OWN } from 'b'; OWN()",
        "import { OWN as a } from 'a'; FREE()",
        "var { OWN: a, [FREE]: b } = c; FREE()",
        "var a = class\nB {}, OWN; OWN()",
        "if (FREE) { FREE() }"
      })
  void aNameIsFreeOutsideTheScopesThatDeclareIt(String marked) {
    ScriptTokens tokens =
        ScriptTokens.of("a.js", marked.replaceAll("FREE|OWN", "require").getBytes(UTF_8));
    Declarations declarations = new Declarations(tokens);
    TextEdits marks = new TextEdits();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, "require"))
        marks.replace(tokens, i, i + 1, declarations.isFree(i) ? "FREE" : "OWN");
    }
    assertEquals(marked, new String(marks.applyTo(tokens.source()), UTF_8));
  }
}
