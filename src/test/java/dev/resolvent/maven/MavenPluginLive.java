package dev.resolvent.maven;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.host.ClassPathHost;
import dev.resolvent.host.http.Origins;
import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.RealMaven;
import dev.resolvent.testing.Served;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"3.8.8", "3.9.16"})
@NeedsSwc4j
class MavenPluginLive {
  private static final String ALL_PACKS =
      """
      <graaljs><entries><entry>main.ts</entry></entries></graaljs>
      <browser><entries>main.ts</entries><base>/static/</base><output>target/site</output></browser>
      <bare><entries>bare.js</entries><hosts>linux-x64,android-arm64</hosts></bare>
      """;

  @Parameter String version;

  private final NpmRegistry registry = new NpmRegistry();
  private LockedProject project;
  private RealMaven maven;

  @BeforeEach
  void writeProject(@TempDir Path home) throws IOException {
    maven = new RealMaven(version, home.toRealPath());
    project = new LockedProject(home.toRealPath()).needs(registry.publish("a", "1.0.0"));
    project.write(
        "main.ts",
        "import a from 'a';\nexport const name: string = a;",
        "bare.js",
        "require('a')",
        ".npmrc",
        "registry=" + registry.url());
  }

  @AfterEach
  void stop() throws IOException {
    registry.close();
  }

  private static String pom(String name, String more) {
    return """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>%s</artifactId><version>1</version><packaging>pom</packaging>%s
        </project>"""
        .formatted(name, more);
  }

  private static String plugin(String configuration) {
    return """
        <build><plugins><plugin>
          <groupId>dev.resolvent</groupId><artifactId>resolvent</artifactId><version>%s</version>
          <configuration>%s</configuration>
          <executions><execution><goals><goal>check</goal><goal>pack</goal></goals></execution></executions>
        </plugin></plugins></build>"""
        .formatted(RealMaven.VERSION_OF_PLUGIN, configuration);
  }

  private void configure(String configuration) {
    Trees.write(project.directory(), "pom.xml", pom("app", plugin(configuration)));
  }

  private String succeed(String... arguments) {
    return maven.succeed(project.directory(), Map.of(), arguments);
  }

  private String fail(String... arguments) {
    Finished finished = maven.run(project.directory(), Map.of(), arguments);
    assertEquals(1, finished.exitCode(), finished.out());
    return finished.out();
  }

  @Test
  void aBuildChecksAndPacksAndRepeatsOnlyWhatHasChanged() throws IOException {
    configure(ALL_PACKS);
    String first = succeed("package");
    assertContains(first, "No errors in 2 imports of 2 files.", "a@1.0.0");
    assertFalse(first.contains("[WARNING]"), first);
    Path target = project.directory().resolve("target");
    ClassLoader loader =
        new URLClassLoader(new URL[] {target.resolve("classes").toUri().toURL()}, null);
    ClassPathHost packed = ClassPathHost.builder().classLoader(loader).directory("js").build();
    try (GraalJs js = GraalJs.builder().host(packed).directory(packed.root()).build()) {
      assertEquals("a@1.0.0", js.importModule("./main.ts").getMember("name").asString());
    }
    assertContains(Files.readString(target.resolve("site/head.html")), "src=\"/static/");
    assertContains(Files.readString(target.resolve("bare/app.bundle")), "a@1.0.0");

    assertEquals(4, succeed("package").split("Nothing has changed", -1).length - 1);
    Files.delete(target.resolve("site/head.html"));
    Trees.write(project.directory(), "bare.js", "require('a/index.js')");
    assertContains(
        succeed("-o", "package"),
        "No errors in 2 imports",
        "since the last pack for graaljs",
        "Wrote " + target.resolve("site"),
        "Wrote " + target.resolve("bare"));
    assertEquals(1, registry.server.log().size());
  }

  @Test
  void aProblemHasItsFileLineAndColumn() {
    configure(ALL_PACKS + "<aliases><alias>@=./lib</alias></aliases><ignore>made-up</ignore>");
    Trees.write(
        project.directory(),
        "lib/b.js",
        "",
        "main.ts",
        "import '@/b.js';\nimport './mian';\nimport 'made-up';");
    String place =
        "[ERROR] " + project.directory().resolve("main.ts") + ":2:8: Cannot find './mian'.";
    assertContains(fail("package"), place, "1 error in 4 imports", "<ignore>");
    assertContains(fail("resolvent:pack"), place, "so nothing was packed");
    assertContains(succeed("package", "-Dresolvent.skip"), "Skipped");
  }

  @Test
  void installedPackagesComeBeforeTheLockfileAndOfflineFetchesNothing() {
    configure("");
    assertContains(fail("-o", "resolvent:check"), "Cannot get the package a@1.0.0", "offline");
    Trees.write(project.directory(), "node_modules/a/index.js", "");
    assertContains(succeed("resolvent:check"), "No errors");
    assertEquals(List.of(), registry.server.log());
  }

  @Test
  void mavensProxyIsUsedWithItsLoginAndItsExceptions() throws IOException {
    configure("");
    try (LoopbackServer proxy = new LoopbackServer().otherwise(Served.status(404))) {
      String element =
          "<proxy><host>127.0.0.1</host><port>%s</port><username>ada</username><password>p@ss word</password><nonProxyHosts>%%s</nonProxyHosts></proxy>"
              .formatted(proxy.url("/").toUri().getPort());
      maven.proxies(element.formatted("*.example.test"));
      assertFalse(fail("-X", "resolvent:check").contains("p%40ss"));
      assertEquals(
          Origins.basic("ada", "p@ss word"),
          proxy.received().get(0).headers().get("Proxy-Authorization"));
      assertEquals(List.of(), registry.server.log());
      maven.proxies(element.formatted("localhost|127.*"));
      assertContains(succeed("resolvent:check"), "No errors");
    }
  }

  @Test
  void modulesAreBuiltSideBySide() {
    StringBuilder modules = new StringBuilder();
    for (String name : List.of("one", "two", "three")) {
      Trees.write(
          project.directory(),
          name + "/pom.xml",
          pom(
              name,
              plugin(
                  "<directory>..</directory><sources>main.ts</sources><graaljs><entries>main.ts</entries></graaljs>")));
      modules.append("<module>" + name + "</module>");
    }
    Trees.write(project.directory(), "pom.xml", pom("all", "<modules>" + modules + "</modules>"));
    String log = succeed("-T", "3", "package");
    assertEquals(3, log.split("Wrote ", -1).length - 1, log);
    assertFalse(log.contains("[WARNING]"), log);
  }

  @Test
  void helpDescribesTheGoalsAndTheirParameters() {
    configure("");
    assertContains(
        succeed("resolvent:help", "-Ddetail"),
        "resolvent:check",
        "resolvent:pack",
        "failOnWarnings",
        "The npm registry",
        "A pack for a browser");
  }
}
