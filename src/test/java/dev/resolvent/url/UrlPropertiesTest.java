package dev.resolvent.url;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class UrlPropertiesTest {
  @Provide
  Arbitrary<String> references() {
    return Arbitraries.of(
            "/", "/", "./", "../", ".", "..", "a", "b.js", "%2e", "%", "\\", "?", "#", ":", "C:",
            "C|", " ", "\t", "é", "@", "[::1]", "~", "1")
        .list()
        .ofMaxSize(7)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<Url> urls() {
    Arbitrary<String> starts =
        Arbitraries.of(
            "file:///",
            "file:///C:",
            "file://h/",
            "https://h/",
            "http:",
            "drive://k",
            "drive:/",
            "data:");
    return Combinators.combine(starts, references())
        .as(String::concat)
        .filter(text -> Url.tryParse(text) != null)
        .map(Url::parse);
  }

  @Property(seed = "1", tries = 3_000)
  void aUrlSurvivesSerializingAndParsing(@ForAll("urls") Url url) {
    assertAlike(url, Url.parse(url.toString()));
  }

  @Property(seed = "2", tries = 10_000)
  void theShortCutResolvesAsTheParserDoes(
      @ForAll("urls") Url base, @ForAll("references") String reference) {
    Url expected = UrlParser.parse(reference, base);
    if (expected == null) assertNull(base.tryResolve(reference));
    else assertAlike(expected, base.resolve(reference));
  }

  @Property(seed = "3", tries = 3_000)
  void directoriesAreWhatTheParserMakesOfDots(@ForAll("urls") Url url) {
    Assume.that(url.hasRootedPath());
    assertAlike(UrlParser.parse("./", url), url.directory());
    assertAlike(
        UrlParser.parse("../", url),
        Objects.requireNonNullElse(url.directory().parent(), url.directory()));
  }

  private static void assertAlike(Url expected, Url actual) {
    assertEquals(expected, actual);
    assertEquals(actual.toString().hashCode(), actual.hashCode());
    assertEquals(expected.path(), actual.path());
    assertEquals(expected.parent(), actual.parent());
  }
}
