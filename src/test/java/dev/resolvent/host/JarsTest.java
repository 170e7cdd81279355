package dev.resolvent.host;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.Zips;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarsTest {
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final String MVNPM = "META-INF/resources/_static/";

  @TempDir Path directory;

  private Path zip(String name, Map<String, String> entries) throws IOException {
    return Zips.write(directory.resolve(name), entries);
  }

  private static String resolve(Host host, String specifier) {
    Url found =
        Resolver.of(Node.esm(), host).resolve(specifier, rootOf(host).resolve("main.js")).url();
    return found.toString().substring(rootOf(host).toString().length());
  }

  private static URLClassLoader loader(Path... elements) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path element : elements) urls.add(element.toUri().toURL());
    return new URLClassLoader(urls.toArray(URL[]::new), null);
  }

  @Test
  void realJarsOfBothLayoutsAreFoundOnTheClassPath() {
    ClassPathHost host = ClassPathHost.create();
    assertEquals("node_modules/marked/lib/marked.esm.js", resolve(host, "marked"));
    assertEquals("node_modules/htm/preact/index.mjs", resolve(host, "htm/preact"));
    assertFalse(host.exists(rootOf(host).resolve("junit-platform.properties")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        WEBJARS + "a/1.0.0-1/||a",
        WEBJARS + "scope__a/1.0.0/||@scope/a",
        WEBJARS + "a-js/1.0.0/|{\"name\": \"a.js\"}|a.js",
        WEBJARS + "a/1.0.0/|{\"name\": \"../other\"}|a",
        MVNPM + "a/1.0.0/||a",
        MVNPM + "at/11ty/a/1.0.0-rc.1/||@11ty/a",
        MVNPM + "at/labs/more/a/1.0.0/|{\"name\": \"@labs/a\"}|@labs/a"
      })
  void aPackageAppearsUnderItsNpmName(String place, String manifest, String name)
      throws IOException {
    Map<String, String> entries = new HashMap<>(Map.of(place + "index.js", ""));
    if (manifest != null) entries.put(place + "package.json", manifest);
    Path jar = zip("a b.jar", entries);
    try (JarHost host = JarHost.open(jar);
        URLClassLoader loader = loader(jar)) {
      assertEquals("node_modules/" + name + "/index.js", resolve(host, name));
      assertEquals(
          "node_modules/" + name + "/index.js",
          resolve(ClassPathHost.builder().classLoader(loader).build(), name));
    }
  }

  /** Checks both hosts over the same jars. */
  private static void checkBothHosts(Consumer<Host> check, Path... jars) throws IOException {
    try (JarHost host = JarHost.open(jars);
        URLClassLoader loader = loader(jars)) {
      check.accept(host);
      check.accept(ClassPathHost.builder().classLoader(loader).build());
    }
  }

  private static String load(Host host, String specifier) {
    return host.text(rootOf(host).resolve(resolve(host, specifier)));
  }

  @Test
  void packagesThatShareADirectoryKeepTheirOwnNamesAndFiles() throws IOException {
    String shared = MVNPM + "a/1.0.0/";
    checkBothHosts(
        host -> {
          assertEquals("types", load(host, "@types/a/index.d.ts"));
          assertEquals("mapped", load(host, "@mapped/a"));
          assertEquals("scoped", load(host, "@scope/a"));
          assertEquals("plain", load(host, "a"));
          assertFalse(host.exists(rootOf(host).resolve("node_modules/a/a/index.d.ts")));
        },
        zip("other.jar", Map.of("META-INF/importmap.json", "{}")),
        zip(
            "types.jar",
            Map.of(
                shared + "a/package.json",
                "{\"name\": \"@types/a\"}",
                shared + "a/index.d.ts",
                "types")),
        zip(
            "mapped.jar",
            Map.of(
                "META-INF/importmap.json",
                "{\"imports\": {\"@mapped/a/\": \"/_static/a/1.0.0/\"}}",
                shared + "index.js",
                "mapped")),
        zip(
            "scoped.jar",
            Map.of(
                shared + "package.json",
                "{\"name\": \"@scope/a\"}",
                shared + "index.js",
                "scoped")),
        zip(
            "plain.jar",
            Map.of(shared + "package.json", "{\"name\": \"a\"}", shared + "index.js", "plain")));
  }

  @Test
  void aClassicWebJarIsImportedByPathAndTheErrorSaysSo() throws IOException {
    checkBothHosts(
        host -> {
          assertEquals("classic", load(host, "a/a.js"));
          Url parent = rootOf(host).resolve("main.js");
          for (Algorithm rules : List.of(Node.esm(), Node.cjs())) {
            Resolver resolver = Resolver.of(rules, host);
            String message =
                assertThrows(ResolveException.class, () -> resolver.resolve("a", parent))
                    .getMessage();
            assertTrue(
                message.contains("has no package.json") && message.contains("classic WebJars"),
                message);
            assertFalse(
                assertThrows(ResolveException.class, () -> resolver.resolve("b", parent))
                    .getMessage()
                    .contains("WebJar"));
          }
        },
        zip("a.jar", Map.of(WEBJARS + "a/1.0.0/a.js", "classic")));
  }

  @Test
  void theFirstCopyOfAPackageHidesTheOthers() throws IOException {
    Path first = zip("1.jar", Map.of(MVNPM + "a/2.0.0/index.js", "first"));
    Path second =
        zip(
            "2.jar",
            Map.of(WEBJARS + "a/1.0.0/index.js", "second", WEBJARS + "a/1.0.0/old.js", ""));
    try (JarHost jars = JarHost.open(first, second);
        URLClassLoader loader = loader(first, second)) {
      for (Host host : List.of(jars, ClassPathHost.builder().classLoader(loader).build())) {
        assertEquals("first", host.text(rootOf(host).resolve("node_modules/a/index.js")));
        assertFalse(host.exists(rootOf(host).resolve("node_modules/a/old.js")));
      }
    }
  }

  @Test
  void onlyTheChosenDirectoryOfTheClassPathCanBeReached() throws IOException {
    Path classes = Files.createDirectories(directory.resolve("classes/js")).getParent();
    Files.writeString(classes.resolve("js/a.js"), "");
    Files.createSymbolicLink(
        classes.resolve("js/link.js"), Files.writeString(classes.resolve("private.js"), ""));
    try (URLClassLoader loader =
        loader(classes, zip("more.jar", Map.of("js/b.js", "", "js-other/c.js", "")))) {
      ClassPathHost.Builder builder = ClassPathHost.builder().classLoader(loader);
      ClassPathHost host = builder.directory("/js/").build();
      assertEquals("a.js b.js", resolve(host, "./a.js") + " " + resolve(host, "./b.js"));
      for (String path :
          List.of("../private.js", "..%2Fprivate.js", "link.js", "../js-other/c.js")) {
        assertNull(host.read(host.root().resolve(path)), path);
      }
      assertEquals(
          IO_FAILURE,
          assertThrows(ResolveException.class, builder.directory("typo")::build).code());
    }
  }

  @Test
  void aLoaderThatDeclaresNoUrlsIsListedThroughItsResources() throws IOException {
    Path mvnpm =
        zip("a.jar", Map.of("META-INF/importmap.json", "{}", MVNPM + "a/1.0.0/index.js", "a"));
    Path war = zip("b.war", Map.of("classes/js/", "", "classes/js/b.js", "b"));
    URL[] urls = {mvnpm.toUri().toURL(), URI.create("jar:" + war.toUri() + "!/classes/").toURL()};
    try (URLClassLoader hidden = new URLClassLoader(urls, null)) {
      ClassLoader container =
          new ClassLoader(null) {
            @Override
            protected URL findResource(String name) {
              return hidden.findResource(name);
            }

            @Override
            protected Enumeration<URL> findResources(String name) throws IOException {
              return hidden.findResources(name);
            }
          };
      ClassPathHost host = ClassPathHost.builder().classLoader(container).directory("js").build();
      assertEquals("a", host.text(host.root().resolve(resolve(host, "a"))));
      assertEquals("b", host.text(host.root().resolve("b.js")));
    }
  }

  @Test
  void entriesMayBeSpelledAsOtherToolsWriteThem() throws IOException {
    try (JarHost host =
        JarHost.open(
            zip("a.zip", Map.of("lib\\a.js", "", "./b.js", "", "日本 ?.js", "", "../up.js", "")))) {
      assertEquals("lib/a.js b.js", resolve(host, "./lib/a.js") + " " + resolve(host, "./b.js"));
      assertTrue(host.exists(host.root().resolve("日本 %3F.js")));
      assertFalse(host.exists(host.root().resolve("../up.js")));
    }
  }

  @Test
  void faultsHaveCodesAndNameTheFile() throws IOException {
    for (Path bad :
        List.of(
            directory.resolve("missing.zip"),
            Files.writeString(directory.resolve("text.zip"), "text"))) {
      ResolveException e = assertThrows(ResolveException.class, () -> JarHost.open(bad));
      assertEquals(IO_FAILURE, e.code());
      assertTrue(e.getMessage().contains(bad.getFileName().toString()), e.getMessage());
    }
    JarHost host =
        JarHost.open(
            zip(
                "a.zip",
                Map.of(
                    WEBJARS + "broken/1/package.json",
                    "{,}",
                    WEBJARS + "huge/1/package.json",
                    " ".repeat(JsonFiles.MOST_BYTES + 1),
                    "a.js",
                    "")));
    try (host) {
      assertEquals(
          INVALID_PACKAGE_CONFIGURATION,
          assertThrows(ResolveException.class, () -> resolve(host, "broken")).code());
      ResolveException e = assertThrows(ResolveException.class, () -> resolve(host, "huge"));
      assertEquals(LIMIT_EXCEEDED, e.code());
      assertTrue(e.getMessage().contains("huge/package.json"), e.getMessage());
    }
    assertEquals(
        IO_FAILURE,
        assertThrows(ResolveException.class, () -> host.read(host.root().resolve("a.js"))).code());
  }

  private static Url rootOf(Host host) {
    return host instanceof JarHost jars ? jars.root() : ((ClassPathHost) host).root();
  }

  @Test
  void aFolderOfClassesMayHoldPackagesAndItsMapNamesThem() throws IOException {
    Path classes = directory.resolve("classes");
    Trees.write(
        classes,
        "META-INF/importmap.json",
        "{\"imports\": {\"a\": \"/_static/a/1.0.0/\", \"b/\": \"/b/\", \"@s/a/\": \"/_static/a/1.0.0/\"}}",
        MVNPM + "a/1.0.0/index.js",
        "a",
        MVNPM + "a/1.0.0/package.json",
        "[]",
        "own.js",
        "own");
    try (URLClassLoader hidden =
        loader(
            classes,
            directory.resolve("gone.jar"),
            Files.writeString(directory.resolve("text.jar"), "text"))) {
      ClassLoader container =
          new ClassLoader(null) {
            @Override
            protected URL findResource(String name) {
              return hidden.findResource(name);
            }

            @Override
            protected Enumeration<URL> findResources(String name) throws IOException {
              return name.isEmpty() ? Collections.emptyEnumeration() : hidden.findResources(name);
            }
          };
      for (ClassLoader loader : List.of(hidden, container)) {
        ClassPathHost host = ClassPathHost.builder().classLoader(loader).directory("/").build();
        assertEquals("a", host.text(host.root().resolve("node_modules/@s/a/index.js")));
        assertEquals("own", host.text(host.root().resolve("own.js")));
      }
      ClassPathHost host = ClassPathHost.builder().classLoader(hidden).directory("").build();
      Files.delete(classes.resolve("own.js"));
      assertEquals(
          IO_FAILURE,
          assertThrows(ResolveException.class, () -> host.read(host.root().resolve("own.js")))
              .code());
    }
  }
}
