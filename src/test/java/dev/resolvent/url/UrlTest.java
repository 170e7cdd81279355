package dev.resolvent.url;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      HTTP://Ex%41mple.COM:80/a/./b/../c ¦ http://example.com/a/c
      https:\\\\host\\a ¦ https://host/a
      wss://u:p@ss@h:0443 ¦ wss://u:p%40ss@h/
      http://:@h:/ ¦ http://h/
      http://h/é ^{}?é '#é ` ¦ http://h/%C3%A9%20%5E%7B%7D?%C3%A9%20%27#%C3%A9%20%60
      http://h/a/%2E%2e/b/%2e ¦ http://h/b/
      http://0x7F.1/ ¦ http://127.0.0.1/
      http://3232235777./ ¦ http://192.168.1.1/
      http://010.0.0.1/ ¦ http://8.0.0.1/
      http://[0:0:1:0:0:0:A:0]:81/ ¦ http://[0:0:1::a:0]:81/
      http://[::ffff:1.2.3.4]/ ¦ http://[::ffff:102:304]/
      http://[1:2:3:4:5:6:7:8]/ ¦ http://[1:2:3:4:5:6:7:8]/
      http://bücher.example/ ¦ http://xn--bcher-kva.example/
      file://localhost/a ¦ file:///a
      file://C|/../a ¦ file:///C:/a
      file:a ¦ file:///a
      drive://Key ¦ drive://Key
      drive:/.//a ¦ drive:/.//a
      drive://k/a\\b?' ¦ drive://k/a\\b?'
      data:a b ?c ¦ data:a b%20?c
      """)
  void parsesAndSerializes(String input, String expected) {
    assertEquals(expected, Url.parse(input).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "1a:b",
        "http://",
        "http://h:65536",
        "http://h:8a",
        "http://a b/",
        "http://%25/",
        "http://1.2.3.256",
        "http://1.2.3.4.5",
        "http://a.09",
        "http://[1::2::3]",
        "http://[1:2]",
        "http://[::1.2.3.04]",
        "http://[::12345]",
        "http://[::1",
        "drive://@",
        "drive://a^b",
        "file://h:1/"
      })
  void refusesInvalidUrls(String input) {
    assertNull(Url.tryParse(input));
    assertThrows(IllegalArgumentException.class, () -> Url.parse(input));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      file:///a/b/c.js?q#h, ./d.js, file:///a/b/d.js
      file:///a/b/c.js, ../../../d/e.js, file:///d/e.js
      file:///a/b/c.js?q#h, '', file:///a/b/c.js?q
      file:///a/b/c.js?q, '#h', file:///a/b/c.js?q#h
      file:///C:/a/b.js, ../../c, file:///C:/c
      file:///C:/a/b.js, /c, file:///C:/c
      file:///C:/a/b.js, D|/c, file:///D:/c
      file:///C:, c, file:///C:/c
      https://h/a/b, //other/c, https://other/c
      https://h/a/b, https:c, https://h/a/c
      drive://key, c, drive://key/c
      'data:,1', '#h', 'data:,1#h'
      """)
  void resolvesReferences(String base, String reference, String expected) {
    assertEquals(Url.parse(expected), Url.parse(base).resolve(reference));
  }

  @Test
  void nothingIsRelativeToAnOpaquePath() {
    assertNull(Url.parse("node:fs").tryResolve("./a"));
    assertNull(Url.parse("node:fs").parent());
    assertThrows(IllegalArgumentException.class, () -> Url.parse("node:fs").directory());
  }

  @Test
  void hasParts() {
    Url url = Url.parse("https://user@host:8443/a/b%20c.js?q#h");
    assertEquals(
        List.of("https", "host:8443", "/a/b%20c.js", "b%20c.js", "q", "h"),
        List.of(url.scheme(), url.host(), url.path(), url.name(), url.query(), url.fragment()));
    assertEquals("a", url.directory().name());
    assertTrue(url.isWithin(url.directory()));
    assertFalse(url.isWithin(url.resolve("b")));
    assertEquals("https://user@host:8443/a/b%20c.js/", url.asDirectory().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "file:///a/b, file:///a/ file:///",
    "file:///C:/a/, file:///C:/",
    "https://h/a//b?q, https://h/a// https://h/a/ https://h/",
    "drive:/.//a/, drive:/.// drive:/"
  })
  void stepsUpToItsRoot(String start, String ancestors) {
    List<String> seen =
        Stream.iterate(Url.parse(start).parent(), Objects::nonNull, Url::parent)
            .map(Url::toString)
            .toList();
    assertEquals(ancestors, String.join(" ", seen));
  }

  @Test
  void convertsToAndFromUnixPaths() throws IOException {
    try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
      Path path = unix.getPath("/a b/#1/100%/what?/日本/back\\slash/[id].js");
      assertEquals(
          "file:///a%20b/%231/100%25/what%3F/%E6%97%A5%E6%9C%AC/back%5Cslash/%5Bid%5D.js",
          Url.of(path).toString());
      assertEquals(path, Url.of(path).toPath(unix));
      for (String noPath : List.of("https://h/a", "file://h/a", "file:///a%2Fb")) {
        assertThrows(IllegalArgumentException.class, () -> Url.parse(noPath).toPath(unix));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "C:\\a b\\c.js, file:///C:/a%20b/c.js",
    "C:\\, file:///C:/",
    "\\\\server\\share\\a, file://server/share/a"
  })
  void convertsToAndFromWindowsPaths(String path, String url) throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      assertEquals(url, Url.of(windows.getPath(path)).toString());
      assertEquals(windows.getPath(path), Url.parse(url).toPath(windows));
      assertThrows(
          IllegalArgumentException.class, () -> Url.parse("file:///no/drive").toPath(windows));
    }
  }

  @Test
  void convertsToAndFromUris() {
    assertEquals(
        URI.create("https://[::1]/a%7Cb%25/%41?%7B#%23"),
        Url.parse("https://[::1]/a|b%/%41?{##").toUri());
    assertEquals(Url.parse("file:///a/%C3%A9"), Url.of(URI.create("file:/a/é")));
    assertThrows(IllegalArgumentException.class, () -> Url.parse("empty:").toUri());
  }

  @Test
  void noUrlThatCanHoldAPasswordIsKeptInTheSharedTable() {
    Url secret = Url.parse("https://ada:secret@example.com/a/b/c.js");
    for (Url directory : List.of(secret.directory(), secret.resolve("d/"), secret.resolve("../"))) {
      assertNull(SharedDirectories.withHash(directory.hashCode()), directory.toString());
    }
    Url local = Url.parse("file:///a/b/c.js").directory();
    assertSame(local, SharedDirectories.withHash(local.hashCode()));
  }

  @Test
  void urlsWithOneHashDifferBeforeAndAfterAnEqualOneHasBeenMet() {
    Url resolved = Url.parse("file:///Aa/main.js").resolve("./Aa.js");
    List<Url> others = List.of(Url.parse("file:///Aa/BB.js"), Url.parse("file:///BB/Aa.js"));
    for (int pass = 0; pass < 2; pass++) {
      for (Url other : others) {
        assertEquals(other.hashCode(), resolved.hashCode());
        assertNotEquals(other, resolved);
      }
      assertEquals(Url.parse("file:///Aa/Aa.js"), resolved);
    }
    assertEquals("file:///Aa/Aa.js", resolved.toString());
  }
}
