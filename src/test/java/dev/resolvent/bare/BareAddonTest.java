package dev.resolvent.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Candidates;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Candidate;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BareAddonTest {
  private static final Url MAIN = Url.parse("file:///app/main.js");
  private static final Host ZIP = Trees.app("node_modules/zip/package.json", "{\"name\": \"zip\"}");

  private static Resolver on(String host) {
    return Resolver.of(BareAddon.builder().hosts(host).build(), ZIP);
  }

  @ParameterizedTest
  @CsvSource({
    "1.2.3, true",
    "1.2.3-rc.1, true",
    "1.2.3-0a+001, true",
    "1.2, false",
    "01.2.3, false",
    "1.2.3-01, false",
    "1.2.3-a..b, false",
    "1.2.3+a., false"
  })
  void onlyAWholeVersionIsCutFromTheName(String version, boolean isVersion) {
    assertEquals(
        isVersion ? Optional.of("linked:libzip." + version + ".so") : Optional.empty(),
        on("linux-x64").tryResolve("zip@" + version, MAIN).map(found -> found.url().toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "watchos-arm64-32, '[watchos, arm64-32]'",
    "watchos-arm64-32-simulator, '[watchos, arm64-32, simulator]'",
    "watchos-arm64-32-odd, '[watchos, arm64, 32, odd]'",
    "odd-arm64-32, '[odd, arm64, 32]'",
    "linux-x64-musl, '[linux, x64, musl]'"
  })
  void aPrebuildCarriesThePartsOfItsHostsName(String host, String conditions) {
    BareAddon addons = BareAddon.builder().hosts(host).extensions(".bare").build();
    Candidate first = Candidates.of(addons, "zip", MAIN, ZIP::manifest).iterator().next();
    assertEquals(conditions, first.conditions().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@scope", "a%20b"})
  void aMalformedNameIsRefused(String specifier) {
    assertFails(INVALID_MODULE_SPECIFIER, () -> on("linux-x64").resolve(specifier, MAIN));
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "zip"})
  void aModuleInNoDirectoryHasNoAddon(String specifier) {
    assertEquals(Optional.empty(), on("linux-x64").tryResolve(specifier, Url.parse("data:,")));
  }

  @Test
  void anErrorSaysThatThereIsNoHost() {
    Resolver nowhere = Resolver.of(BareAddon.builder().build(), ZIP);
    assertFails(MODULE_NOT_FOUND, () -> nowhere.resolve("zip", MAIN), "No host was given");
  }
}
