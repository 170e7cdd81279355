package dev.resolvent.url;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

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
}
