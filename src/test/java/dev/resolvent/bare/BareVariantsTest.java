package dev.resolvent.bare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Trace;
import dev.resolvent.host.Host;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that are derived from others for one import, and the names of hosts. */
class BareVariantsTest {
  private static final Url APP = Url.parse("file:///app/");
  private static final Host HOST =
      Trees.app(
          """
          --- package.json
          {"imports": {
            "#kind": {"import": "./a.js", "require": "./b.js", "asset": "./c.js", "default": "./d.js"},
            "#system": {"simulator": "./a.js", "ios": "./b.js", "bare": "./c.js"}}}
          --- a.js
          --- b.js
          --- c.js
          --- d.js
          """);
  private static final Bare BARE =
      Bare.builder()
          .conditions("bare", "import")
          .extensions(".js")
          .imports(Map.of("x", "./a.js", "y", "./b.js"))
          .build();

  private static String found(Bare bare, String specifier) {
    List<Url> urls = Trace.of(bare.start(specifier, APP), HOST).found();
    return String.join(" ", urls.stream().map(Url::name).toList());
  }

  @ParameterizedTest
  @CsvSource({"import, a.js", "require, b.js", "asset, c.js", "default, d.js"})
  void aConditionReplacesThatOfAnotherKindOfImport(String condition, String expected) {
    assertEquals(expected, found(BARE.forCondition(condition), "#kind"));
  }

  @Test
  void anAssetIsNamedInFull() {
    assertEquals("a.js", found(BARE.forCondition("require"), "./a"));
    assertEquals("", found(BARE.forCondition("asset"), "./a"));
  }

  @Test
  void eachHostTakesItsOwnBranch() {
    assertEquals("c.js", found(BARE.forHosts(), "#system"));
    assertEquals("b.js", found(BARE.forHosts("ios-arm64"), "#system"));
    assertEquals("a.js c.js", found(BARE.forHosts("ios-x64-simulator", "linux-x64"), "#system"));
  }

  @Test
  void furtherImportsReplaceThoseWithTheSameKey() {
    Bare mapped = BARE.withImports(Map.of("y", "./c.js"));
    assertEquals("a.js", found(mapped, "x"));
    assertEquals("c.js", found(mapped, "y"));
    assertEquals("b.js", found(BARE, "y"));
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x64",
    "Mac OS X, aarch64, darwin-arm64",
    "Mac OS X, x86_64, darwin-x64",
    "Windows 11, x86, win32-ia32",
    "Linux, riscv64, linux-riscv64"
  })
  void namesTheSystemsOfJavaAsBareDoes(String system, String processor, String expected) {
    assertEquals(expected, AddonHost.nameFor(system, processor));
  }
}
