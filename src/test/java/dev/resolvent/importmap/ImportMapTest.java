package dev.resolvent.importmap;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.jspm.Jspm;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportMapTest {
  private static final Url PAGE = Url.parse("https://app.test/dir/index.html");

  private static ImportMap parse(String json) {
    return ImportMap.parse(json.replace('\'', '"'), PAGE);
  }

  @Test
  void parsingNormalizesAndSorts() {
    ImportMap map =
        parse(
            "{'imports': {'./a': '../b', 'c/': '/c'}, 'scopes': {'s/': {}}, 'integrity': {'./a': 'sha384-x'}}");
    assertEquals(
        "{'imports':{'https://app.test/dir/a':'https://app.test/b','c/':null},'scopes':{'https://app.test/dir/s/':{}},"
            + "'integrity':{'https://app.test/dir/a':'sha384-x'}}",
        map.toString().replace('"', '\''));
    assertEquals(Optional.of("sha384-x"), map.integrity(PAGE.resolve("a")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'imports': {'': '/a'}}               | it is empty",
        "{'imports': {'a': 1}}                 | blocks 'a': its address is not a string",
        "{'imports': {'a': 'b'}}               | 'b' is no URL",
        "{'imports': {'a/': '/b'}}             | does not end in '/'",
        "{'scopes': {'https://:1/': {}}}       | scope 'https://:1/' is ignored",
        "{'integrity': {'a': 'x'}}             | that is no URL",
        "{'integrity': {'/a': 1}}              | it is not a string",
        "{'import': {}}                        | key 'import' is ignored",
      })
  void aFaultyEntryIsAWarningThatTracesShow(String json, String warning) {
    ImportMap map = parse(json);
    assertEquals(1, map.warnings().size());
    assertTrue(map.warnings().get(0).contains(warning), map.warnings().get(0));
    for (Algorithm algorithm : List.of(map, Jspm.builder().importMap(map).build())) {
      assertEquals(
          map.warnings(),
          Resolver.of(algorithm, MemoryHost.of(Map.of())).trace("./x.js", PAGE).warnings());
    }
  }

  @Test
  void aLargeMapResolvesAndKeepsFewWarnings() {
    Map<String, String> imports = new HashMap<>();
    for (int i = 0; i < 100_000; i++) imports.put("p" + i + "/", i % 2 == 0 ? "/lib/" : "bad");
    ImportMap map = ImportMap.of(JsonValue.of(Map.of("imports", imports)), PAGE);
    assertEquals(
        PAGE.resolve("/lib/" + "x/".repeat(30_000)),
        map.resolve("p500/" + "x/".repeat(30_000), PAGE));
    assertEquals(51, map.warnings().size());
  }

  @Test
  void anUnmappedBareSpecifierIsEmptyOrAnError() {
    assertEquals(Optional.empty(), ImportMap.empty().tryResolve("a", PAGE));
    assertEquals(
        MODULE_NOT_FOUND,
        assertThrows(ResolveException.class, () -> ImportMap.empty().resolve("a", PAGE)).code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "{'imports': null}", "{'scopes': {'/': 1}}", "{'integrity': 'x'}"})
  void aPartThatIsNoObjectIsAnError(String json) {
    assertEquals(
        INVALID_PACKAGE_CONFIGURATION,
        assertThrows(ResolveException.class, () -> parse(json)).code());
  }

  @Test
  void badJsonNamesTheFileAndThePlace() {
    ResolveException error =
        assertThrows(ResolveException.class, () -> parse("{'imports': {},\n}"));
    assertEquals(INVALID_PACKAGE_CONFIGURATION, error.code());
    assertTrue(error.getMessage().contains(PAGE + ": line 1, column 15"), error.getMessage());
    assertEquals(
        LIMIT_EXCEEDED, assertThrows(ResolveException.class, () -> parse("[".repeat(300))).code());
  }
}
