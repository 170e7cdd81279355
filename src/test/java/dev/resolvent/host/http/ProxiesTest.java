package dev.resolvent.host.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which proxy a URL gets. Nothing is contacted here. */
class ProxiesTest {
  private static String proxyFor(String url, Map<String, String> environment) {
    return String.valueOf(new Proxies(environment).serverFor(Url.parse(url)));
  }

  @Test
  void eachSchemeHasItsVariableAndLowerCaseWins() {
    Map<String, String> environment =
        Map.of(
            "https_proxy",
            "lower:1",
            "HTTPS_PROXY",
            "upper:2",
            "http_proxy",
            "",
            "HTTP_PROXY",
            "http://my_proxy/");
    assertEquals("lower:1", proxyFor("https://a.test/", environment));
    assertEquals("my_proxy:80", proxyFor("http://a.test/", environment));
    assertEquals("null", proxyFor("https://a.test/", Map.of("HTTP_PROXY", "p:1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*|https://a.test/|true",
        "b.test, A.test|https://a.test/|true",
        "b.test a.test|https://cdn.a.test./|true",
        ".a.test|https://a.test/|true",
        "*.a.test|https://cdn.a.test/|true",
        "a.test|https://data.test/|false",
        "a.test:443|https://a.test/|true",
        "a.test:8443|https://a.test/|false",
        "192.0.2.7|https://192.0.2.7:5000/|true",
        "2.7|https://192.0.2.7/|false",
        "192.0.2.0/25|https://192.0.2.127/|true",
        "192.0.2.0/25|https://192.0.2.128/|false",
        "192.0.2.0/25|https://a.test/|false",
        "2001:db8:0::1|https://[2001:db8::1]/|true",
        "[2001:db8::1]:443|https://[2001:db8::1]/|true",
        "2001:db8::/32|https://[2001:db8::1]/|true",
        ",,:,/,.,999.0.0.0/8,192.0.2.0/99,a:b|https://192.0.2.1/|false",
        "a.test|https://localhost:5000/|true",
        "a.test|https://127.0.0.2/|true",
        "a.test|https://[::1]/|true"
      })
  void noProxyAndLoopbackAreContactedDirectly(String list, String url, boolean isDirect) {
    assertEquals(
        isDirect ? "null" : "p:1", proxyFor(url, Map.of("HTTPS_PROXY", "p:1", "NO_PROXY", list)));
  }

  @ParameterizedTest
  @CsvSource({
    "socks5://ada:s3cret@p:1, only http: proxies",
    "http://ada:s3cret/x@p:1, is not of the form",
    "http://s3cret:12#x@p:1, is not of the form"
  })
  void anUnusableValueIsNamedWithoutItsPassword(String value, String why) {
    String message =
        assertThrows(
                ResolveException.class,
                () -> proxyFor("https://a.test/", Map.of("HTTPS_PROXY", value)))
            .getMessage();
    assertTrue(
        message.contains("HTTPS_PROXY") && message.contains(why) && !message.contains("s3cret"),
        message);
  }
}
