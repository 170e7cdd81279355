package dev.resolvent.manifest;

import static dev.resolvent.testing.Errors.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.manifest.text.Text;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestTest {
  private static final String CLEAN = "{\n\"author\": \"Zoë\",\n\"main\": \"é.js\"\n}";

  @Test
  void keepsOnlyWhatResolversNeed() {
    assertEquals(
        "{\"name\":\"a\",\"exports\":{\"scripts\":[1,2.5,true,null]}}",
        Manifest.parse(
                "{\"name\":\"a\",\"scripts\":{\"main\":[{}]},\"exports\":{\"scripts\":[1,2.5,true,null]}}")
            .toString());
  }

  @Test
  void ordersKeysAsJavaScriptDoes() {
    JsonValue value =
        JsonValue.parse(
            "{\"b\":1,\"10\":2,\"01\":3,\"4294967295\":4,\"2\":5,\"b\":6,\"4294967294\":7}");
    assertEquals(
        "{\"2\":5,\"10\":2,\"4294967294\":7,\"b\":6,\"01\":3,\"4294967295\":4}", value.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "null,false",
    "false,false",
    "0,false",
    "-0.0,false",
    "1e-999,false",
    "'\"\"',false",
    "'\"0\"',true",
    "[],true",
    "{},true",
    "true,true",
    "0.1,true"
  })
  void knowsFalsyValues(String json, boolean truthy) {
    assertEquals(truthy, JsonValue.parse(json).isTruthy());
  }

  @Test
  void takesMapsAndLists() {
    Manifest built =
        Manifest.of(
            Map.of(
                "exports",
                Arrays.asList(Map.of("node", "./a.js"), null, 1, false),
                "scripts",
                new Object()));
    assertEquals(Manifest.parse("{\"exports\":[{\"node\":\"./a.js\"},null,1,false]}"), built);
    assertThrows(JsonException.class, () -> Manifest.of(Map.of("main", new Object())));
    assertThrows(JsonException.class, () -> JsonValue.of(Map.of(1, 2)));
  }

  @Test
  void refusesAListThatHoldsItself() {
    List<List<?>> loop = new ArrayList<>();
    loop.add(Collections.unmodifiableList(loop));
    assertTrue(assertThrows(JsonException.class, () -> JsonValue.of(loop)).isLimitExceeded());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void readsFilesAsPeopleSaveThem(String charset, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + "\r\n" + CLEAN.replace("\n", "\r\n\r\n");
    assertEquals(
        "{\"main\":\"é.js\"}", Manifest.parse(text.getBytes(Charset.forName(charset))).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      {~  // note~} ¦ line 2, column 3: JSON does not allow comments
      {"a": /* note */ 1} ¦ line 1, column 7: JSON does not allow comments
      {}~// note ¦ line 2, column 1: JSON does not allow comments
      {"a": 1,~} ¦ line 1, column 8: JSON does not allow a trailing comma
      {"a": [1, ]} ¦ line 1, column 9: JSON does not allow a trailing comma
      {~<<<<<<< HEAD~"a": 1} ¦ line 2, column 1: a merge-conflict marker
      {"a": 1~=======~} ¦ line 2, column 1: a merge-conflict marker
      {"a": "b ¦ line 1, column 9: the text ends
      {"a": 1 "b": 2} ¦ line 1, column 9: Unexpected character
      {"a": NaN} ¦ line 1
      {"a": "b~"} ¦ line 1, column 9: JSON does not allow a control character
      {} {} ¦ line 1, column 4: more text follows
      §§ ¦ there is no JSON value
      """)
  void namesThePlaceAndCauseOfAFault(String text, String expected) {
    JsonException error =
        assertThrows(JsonException.class, () -> Manifest.parse(text.replace('~', '\n')));
    assertContains(error.getMessage(), expected);
    assertFalse(
        error.isLimitExceeded() || error.getMessage().contains("Feature"), error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exports", "skipped"})
  void limitsNesting(String field) {
    Function<Integer, String> nested =
        depth -> "{\"" + field + "\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";
    assertInstanceOf(JsonObject.class, Manifest.parse(nested.apply(256)).json());
    assertTrue(
        assertThrows(JsonException.class, () -> Manifest.parse(nested.apply(257)))
            .isLimitExceeded());
  }

  @Test
  void limitsSize() {
    assertTrue(
        assertThrows(JsonException.class, () -> Manifest.parse(new byte[(32 << 20) + 1]))
            .isLimitExceeded());
  }

  @Property(seed = "1")
  void anyStringSurvivesWritingAndHoldsNoControlCharacter(@ForAll String text) {
    String json = new JsonString(text).toString();
    assertEquals(new JsonString(text), JsonValue.parse(json));
    assertTrue(json.chars().noneMatch(Character::isISOControl));
  }

  @Test
  void givesAnyTopLevelField() {
    String text =
        """
        { "sideEffects" : false , "name": "a", "react-native": {"./a.js": "b,\\" }"},
          "odd\\u0020key": [1, null], "size": 1, "size": 2e3,
          "devDependencies": {"b": "^1"}
        }""";
    JsonObject whole = (JsonObject) JsonValue.parse(text);
    for (Manifest manifest : List.of(Manifest.parse(text), Manifest.of(whole.toMap()))) {
      whole.toMap().forEach((field, value) -> assertEquals(value, manifest.get(field), field));
      assertSame(manifest.get("react-native"), manifest.get("react-native"));
      assertNull(manifest.get("scripts"));
    }
  }

  @Test
  void givesAFieldThatLiesBeyondTheParsersFirstBuffer() {
    String readme = "é".repeat(100_000);
    Manifest manifest =
        Manifest.parse("\uFEFF{\"readme\":\"" + readme + "\",\"main\":\"m\",\"style\":\"s\"}");
    assertEquals(readme, manifest.string("readme"));
    assertEquals("s", manifest.string("style"));
  }

  @Test
  void onlyCoreFieldsCountForEquality() {
    Manifest one = Manifest.parse("{\"name\":\"a\",\"private\":true}");
    Manifest other = Manifest.of(Map.of("name", "a", "private", false, "date", Duration.ZERO));
    assertEquals(one, other);
    assertEquals(one.hashCode(), other.hashCode());
    assertEquals("{\"name\":\"a\"}", one.toString());
    assertNull(other.get("date"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"表示", "ソフト", "機能"})
  void namesTheEncodingWhenAFileThatIsNoUtf8DoesNotParse(String description) {
    byte[] bytes =
        ("{\"description\": \"" + description + "\"}").getBytes(Charset.forName("Shift_JIS"));
    assertContains(
        assertThrows(JsonException.class, () -> Manifest.parse(bytes)).getMessage(),
        "encoding is not UTF-8");
    assertContains(
        assertThrows(JsonException.class, () -> JsonValue.parse(Text.decode(bytes))).getMessage(),
        "Shift-JIS");
    byte[] utf8 = ("{\"description\": \"" + description + "\\q\"}").getBytes(UTF_8);
    assertFalse(
        assertThrows(JsonException.class, () -> Manifest.parse(utf8))
            .getMessage()
            .contains("UTF-8"));
  }
}
