package dev.resolvent.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.OddInputs;
import dev.resolvent.testing.Oracle;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Checks generated trees, and a real pnpm workspace, against Node.js. */
class NodeLive {
  private static final Pattern IMPORT =
      Pattern.compile("(require\\(|from |import )[\"']([^\"'\\s]+)[\"']");
  private static Oracle oracle;

  @BeforeContainer
  static void start() throws IOException {
    oracle = new Oracle();
  }

  @AfterContainer
  static void stop() {
    if (oracle != null) oracle.close();
  }

  @Provide
  Arbitrary<Map<String, String>> trees() {
    return OddInputs.trees();
  }

  @Provide
  Arbitrary<List<Map.Entry<String, String>>> imports() {
    return Combinators.combine(OddInputs.specifiers(), OddInputs.parents())
        .as(Map::entry)
        .list()
        .ofMinSize(1)
        .ofMaxSize(60);
  }

  @Property(seed = "1", tries = 400)
  void agreesOnGeneratedTrees(
      @ForAll("trees") Map<String, String> tree,
      @ForAll("imports") List<Map.Entry<String, String>> imports)
      throws IOException {
    // Node.js remembers what it has read, so each tree needs a place of its own.
    Path trees = Files.createDirectories(Path.of("target/trees"));
    Url root = Trees.write(Files.createTempDirectory(trees, "node").resolve("app"), tree);
    DiskHost disk = DiskHost.create();
    for (Map.Entry<String, String> item : imports) {
      compare(true, item.getKey(), root.resolve(item.getValue()), disk);
      compare(false, item.getKey(), root.resolve(item.getValue()), disk);
    }
  }

  @Example
  void agreesOnAPnpmWorkspace() throws IOException {
    Path workspace = Installs.project("workspace");
    assertTrue(Files.isSymbolicLink(workspace.resolve("packages/app/node_modules/shared")));
    DiskHost disk = DiskHost.create();
    int compared = 0;
    try (Stream<Path> files = Files.walk(workspace)) {
      for (Path file :
          files
              .filter(path -> path.toString().matches(".*\\.[cm]?js") && Files.isRegularFile(path))
              .toList()) {
        for (Matcher found = IMPORT.matcher(Files.readString(file, ISO_8859_1));
            found.find();
            compared++) {
          compare(!found.group(1).startsWith("require"), found.group(2), Url.of(file), disk);
        }
      }
    }
    System.out.println("Imports compared in the pnpm workspace: " + compared);
    assertTrue(compared > 2_000, "Only " + compared + " imports");
  }

  private static void compare(boolean isImport, String specifier, Url parent, Host host) {
    JsonValue request =
        JsonValue.of(
            Map.of(
                "algorithm",
                isImport ? "node-esm" : "node-cjs",
                "specifier",
                specifier,
                "parent",
                parent.toString()));
    JsonObject expected = oracle.ask(request);
    Trace trace = Resolver.of(isImport ? Node.esm() : Node.cjs(), host).trace(specifier, parent);
    Oracle.assertSameResult(expected, trace, request + "\n" + trace);
    if (isImport && trace.resolution().isPresent() && trace.resolution().get().url().isFile()) {
      String format = Objects.requireNonNullElse(expected.string("format"), "undetermined");
      assertEquals(
          format.toUpperCase(Locale.ROOT),
          trace.resolution().get().format().name(),
          request.toString());
    }
  }
}
