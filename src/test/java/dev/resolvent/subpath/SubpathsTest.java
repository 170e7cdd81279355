package dev.resolvent.subpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SubpathsTest {
  @Test
  void aMissingEntryAndAnUnmatchedConditionAreSeparateErrors() {
    Manifest manifest =
        Manifest.parse("{\"name\":\"app\",\"imports\":{\"#a\":{\"browser\":\"./a.js\"}}}");
    assertEquals(
        SubpathException.Kind.MISSING_ENTRY,
        assertThrows(SubpathException.class, () -> Subpaths.create().imports(manifest, "#b"))
            .kind());
    assertEquals(
        SubpathException.Kind.NO_MATCHING_CONDITION,
        assertThrows(SubpathException.class, () -> Subpaths.create().imports(manifest, "#a"))
            .kind());
  }

  @Test
  void aMapIsIndexedOnce() {
    Map<String, String> keys = new LinkedHashMap<>();
    for (int i = 0; i < 100_000; i++) keys.put("./k" + i + "/*", "./" + i + "/*.js");
    Manifest manifest = Manifest.of(Map.of("exports", keys));
    KeyIndex index = KeyIndex.of((JsonObject) manifest.get("exports"));
    for (int i = 0; i < 100_000; i += 7) {
      assertEquals(
          Optional.of("./" + i + "/x.js"), Subpaths.create().exports(manifest, "k" + i + "/x"));
    }
    assertSame(index, KeyIndex.of((JsonObject) manifest.get("exports")));
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.strings().withChars("ab*").ofMaxLength(5);
  }

  @Provide
  Arbitrary<Set<String>> keySets() {
    return words().set().ofMaxSize(25);
  }

  @Property(seed = "1", tries = 1_000)
  void theIndexFindsWhatAScanWould(
      @ForAll("keySets") Set<String> keys, @ForAll("words") String request) {
    List<String> scanned =
        keys.stream()
            .filter(
                key ->
                    key.contains("*")
                        && request.matches("\\Q" + key.replaceFirst("\\*", "\\\\E.*\\\\Q") + "\\E"))
            .sorted(
                Comparator.<String>comparingInt(key -> key.indexOf('*'))
                    .thenComparingInt(String::length)
                    .reversed())
            .toList();
    JsonObject map =
        JsonObject.of(keys.stream().collect(Collectors.toMap(key -> key, JsonString::new)));
    assertEquals(scanned, KeyIndex.of(map).patterns(request).stream().map(KeyMatch::key).toList());
  }
}
