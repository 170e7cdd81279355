package dev.resolvent.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.url.InvalidUrlException;
import dev.resolvent.url.Url;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;

/** The input is a base URL, a newline and a reference. Whatever parses must parse again alike. */
public final class UrlFuzzer {
  private UrlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] parts = new String(input, UTF_8).split("\n", 2);
    Url base = Url.tryParse(parts[0]);
    Url url = base == null || parts.length == 1 ? base : base.tryResolve(parts[1]);
    if (url == null) return;
    for (Url derived :
        Arrays.asList(
            url,
            url.parent(),
            url.withoutQueryAndFragment(),
            url.hasRootedPath() ? url.directory() : null)) {
      if (derived == null) continue;
      Url again = Url.parse(derived.toString());
      assertEquals(derived, again);
      assertEquals(
          List.of(derived.host(), derived.path(), derived.name()),
          List.of(again.host(), again.path(), again.name()));
    }
    try {
      assertEquals(url.scheme(), url.toUri().getScheme());
      assertTrue(url.toPath().isAbsolute());
    } catch (InvalidUrlException | InvalidPathException noSuchForm) {
      // Both conversions say that they may refuse.
    }
  }
}
