package dev.resolvent.url;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.login.Logins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenLoginTest {
  @Test
  void onlyTheUriKeepsAHiddenLogin() {
    Url plain = Url.parse("https://a.test:8443/p@1/q?r#s");
    Url hidden = Url.parse("https://ada:s3%40cret@a.test:8443/p@1/q?r#s").withLoginHidden();
    assertEquals(plain, hidden);
    assertEquals(plain.hashCode(), hidden.hashCode());
    assertEquals(
        "a.test:8443 /p@1/q r s",
        String.join(" ", hidden.host(), hidden.path(), hidden.query(), hidden.fragment()));
    assertEquals("ada:s3%40cret", hidden.withLoginHidden().toUri().getRawUserInfo());
    assertNull(hidden.resolve("x").toUri().getRawUserInfo());
    assertEquals(plain.toUri(), plain.withLoginHidden().toUri());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    https://ada:s3cret@a.test/p@1/q             | https://a.test/p@1/q
    'git+https://s3cret@a.test/r.git' is wrong  | 'git+https://a.test/r.git' is wrong
    --regsitry=https://ada:s3@cret@a.test:port  | --regsitry=https://a.test:port
    https://ada:s3/cr#e?t@a.test/{name}@1/      | https://a.test/{name}@1/
    'https://ada:s3 cret@a.test/' and 'b@1'     | 'https://a.test/' and 'b@1'
    //ada:s3cret@[::1/ or http://b:c@d          | //[::1/ or http://d
    'ada:s3cret@registry.test/lib:1'            | 'registry.test/lib:1'
    ada:s3cret@127.0.0.1:5000                   | 127.0.0.1:5000
    """)
  void aLoginIsHiddenEvenInTextThatIsNoUrl(String text, String hidden) {
    assertEquals(hidden, Logins.hiddenIn(text));
    assertEquals(hidden, Text.printable(text));
    assertEquals(hidden, new ResolveException(ErrorCode.IO_FAILURE, text).getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://a.test:8443/npm:p@1/",
        "file:///C:/a/@s/p",
        "Cannot fetch http://[::1]:80: 'p@1' is gone",
        "at https://a.test:81, 'p@1'",
        "npm:p@1.0.0-rc.alpha",
        "virtual:icon@2x.png",
        "lib:1@sha256:00",
        "oci://a.test/lib@sha256:00",
        "{\"a\":\"https://a.test\",\"b\":\"p@1\"}"
      })
  void otherSignsStay(String text) {
    assertEquals(text, Logins.hiddenIn(text));
  }

  @Test
  void aLoginIsHiddenBeforeAQuoteIsCutShort() {
    assertEquals("'https://a.test'", Text.quoted("https://ada:" + "s".repeat(5_000) + "@a.test"));
    assertEquals(
        "'https://a.test:x' is not a valid URL",
        assertThrows(InvalidUrlException.class, () -> Url.parse("https://ada:s3cret@a.test:x"))
            .getMessage());
  }
}
