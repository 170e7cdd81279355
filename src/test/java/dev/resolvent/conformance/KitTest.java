package dev.resolvent.conformance;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_TARGET;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;
import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.node.Node;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** The kit catches what is wrong. The nested classes fail on purpose, and run only from here. */
class KitTest {
  private static final Url ROOT = Url.parse("file:///app/");

  /** Takes each directory for a file. */
  static class DirectoriesAsFiles extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) {
      Host files = tree.inMemory(ROOT);
      return new Mounted(
          Host.of(files::manifest, url -> files.exists(url) || files.exists(url.asDirectory())),
          ROOT);
    }
  }

  /** Takes a malformed manifest for none. */
  static class HidesMalformedManifests extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) {
      Host files = tree.inMemory(ROOT);
      return new Mounted(
          Host.of(url -> "{,".equals(files.text(url)) ? null : files.manifest(url), files::exists),
          ROOT);
    }
  }

  /** Gives every optional question its default answer. */
  static class AsksTooLittle extends DriverContract {
    @Override
    protected Driver driver() {
      return (algorithm, host, specifier, parent) ->
          Resolver.of(algorithm, Host.of(host::manifest, host::exists)).resolve(specifier, parent);
    }
  }

  /** The message of each test that fails, by the test's name. */
  private static Map<String, String> failures(Class<?> contract) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(contract))
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .build(),
            listener);
    Map<String, String> messages = new TreeMap<>();
    listener
        .getSummary()
        .getFailures()
        .forEach(
            failure ->
                messages.put(
                    failure.getTestIdentifier().getDisplayName(),
                    failure.getException().getMessage()));
    return messages;
  }

  @Test
  void aWrongHostFailsWithOneFile() {
    String message = failures(DirectoriesAsFiles.class).get("filesExist");
    assertTrue(message.contains("gave true, not false"), message);
    JsonObject files = (JsonObject) JsonValue.parse(message.substring(message.indexOf('{')));
    assertEquals(1, files.size(), message);
  }

  @Test
  void aRareFaultIsFoundAndShrunkToo() {
    String message = failures(HidesMalformedManifests.class).get("manifestsAreRead");
    assertTrue(message.endsWith("for the files {\"package.json\":\"{,\"}"), message);
  }

  @Test
  void aWrongDriverFailsCasesAndProperties() {
    Set<String> failed = failures(AsksTooLittle.class).keySet();
    assertTrue(
        failed.containsAll(Set.of("importsResolve", "linksAndFailuresArePassedOn")),
        failed::toString);
    assertTrue(failed.size() > 2, failed::toString);
  }

  @Property(tries = 1000, seed = "1")
  void generatedImportsReachManyOutcomes(
      @ForAll("trees") Tree tree, @ForAll("specifiers") String specifier) {
    Verdict verdict =
        Verdict.of(
            Verdict.REFERENCE, Node.esm(), tree.inMemory(ROOT), specifier, ROOT.resolve("main.js"));
    Statistics.collect(verdict.error() == null ? "found" : verdict.error().name());
    Statistics.coverage(
        outcomes -> {
          outcomes.check("found").percentage(share -> share > 15);
          for (ErrorCode code :
              List.of(
                  MODULE_NOT_FOUND,
                  PACKAGE_PATH_NOT_EXPORTED,
                  INVALID_PACKAGE_TARGET,
                  INVALID_PACKAGE_CONFIGURATION,
                  UNSUPPORTED_DIR_IMPORT)) {
            outcomes.check(code.name()).count(count -> count > 0);
          }
        });
  }

  @Provide
  Arbitrary<Tree> trees() {
    return Generators.trees();
  }

  @Provide
  Arbitrary<String> specifiers() {
    return Generators.specifiers();
  }

  @Test
  void aCaseThatExpectsSomethingElseFails(@TempDir Path directory) throws IOException {
    String line =
        """
        {"algorithm":"node-esm","specifier":"./a.js","parent":"file:///m.js","files":{"file:///a.js":""},"expect":{"url":"file:///b.js"}}""";
    Files.writeString(directory.resolve("own.jsonl"), "\uFEFF\r\n" + line + "\r\n");
    Cases cases = Cases.in(directory);
    for (List<DynamicNode> nodes : List.of(cases.tests(), cases.tests(Verdict.REFERENCE))) {
      DynamicNode test = ((DynamicContainer) nodes.get(0)).getChildren().findFirst().orElseThrow();
      assertTrue(test.getDisplayName().endsWith("own.jsonl:2"));
      assertThrows(AssertionError.class, ((DynamicTest) test).getExecutable());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "{\"expect\":{}}"})
  void aFileWithoutProperCasesIsRefused(String text, @TempDir Path directory) throws IOException {
    Files.writeString(directory.resolve("own.jsonl"), text);
    assertThrows(IllegalArgumentException.class, () -> Cases.in(directory));
  }
}
