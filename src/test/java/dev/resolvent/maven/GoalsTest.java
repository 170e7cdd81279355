package dev.resolvent.maven;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.Trees;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.settings.Settings;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.Proxy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the goals with their parameters set as Maven sets them. {@code MavenPluginLive} has real
 * Maven.
 */
class GoalsTest {
  private static final String FRESH = "Nothing has changed";

  private final Settings settings = new Settings();
  private final DefaultRepositorySystemSession session = new DefaultRepositorySystemSession();
  private Path module;

  @BeforeEach
  void writeProject(@TempDir Path directory) throws IOException {
    module = directory.toRealPath();
    Trees.write(
        module,
        "package.json",
        "{\"dependencies\": {\"a\": \"1\"}}",
        "src/main.js",
        "import 'a'; import './b'",
        "src/b.js",
        "",
        "node_modules/a/index.js",
        "");
  }

  /** The log, which ends with the message of any failure. */
  private String run(ProjectMojo goal, Map<String, ?> parameters)
      throws ReflectiveOperationException {
    Map<String, Object> all = new HashMap<>(parameters);
    all.putAll(
        Map.of(
            "moduleDirectory",
            module.toFile(),
            "buildDirectory",
            new File(module + "/target"),
            "classesDirectory",
            new File(module + "/target/classes"),
            "settings",
            settings,
            "repositories",
            session));
    for (Class<?> type : List.of(goal.getClass(), ProjectMojo.class)) {
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        if (all.containsKey(field.getName())) field.set(goal, all.get(field.getName()));
      }
    }
    StringWriter log = new StringWriter();
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void debug(CharSequence line) {}

          @Override
          public void info(CharSequence line) {
            log.append(line + "\n");
          }

          @Override
          public void warn(CharSequence line) {
            log.append("WARNING " + line + "\n");
          }

          @Override
          public void error(CharSequence line) {
            log.append("ERROR " + line + "\n");
          }
        });
    try {
      goal.execute();
    } catch (AbstractMojoExecutionException e) {
      log.append("FAILED " + e.getMessage());
    }
    return log.toString().replace(module.toString(), "");
  }

  private String check(Map<String, ?> parameters) throws ReflectiveOperationException {
    return run(new CheckMojo(), parameters);
  }

  private String check() throws ReflectiveOperationException {
    return check(Map.of());
  }

  private String pack(ConfiguredPack target, String... entries)
      throws ReflectiveOperationException {
    target.entries = List.of(entries);
    return run(new PackMojo(), Map.of(target.name(), target));
  }

  @ParameterizedTest
  @CsvSource({
    "src/b.js, import './gone'",
    "src/new.js, import './gone'",
    "node_modules/a/package.json, '{\"exports\": {}}'",
    "src/package.json, {"
  })
  void aCheckRunsAgainAfterAnyChangeThatCouldMatter(String file, String text) throws Exception {
    assertContains(check(), "No errors in 2 imports of 2 files.");
    assertContains(check(), FRESH);
    Trees.write(module, file, text);
    assertContains(check(), "FAILED");
    assertContains(check(), "FAILED");
  }

  @Test
  void aCheckRunsAgainAfterADeletionOrWithOtherParametersOrADamagedStamp() throws Exception {
    check();
    assertContains(check(Map.of("deep", true, "sources", List.of("src/main.js"))), "of 3 files");
    try (Stream<Path> stamps = Files.list(module.resolve("target/resolvent"))) {
      for (Path stamp : stamps.toList()) Files.writeString(stamp, "\\u12");
    }
    assertContains(check(), "No errors");
    Files.delete(module.resolve("src/b.js"));
    assertContains(
        check(), "ERROR /src/main.js:1:20: Cannot find './b'.", "pass <ignore>", "FAILED 1 error");
  }

  @Test
  void warningsAreRepeatedAndMayFailTheBuild() throws Exception {
    Trees.write(
        module,
        "src/b.js",
        "try { require('gone') } catch {} import(x); import './main.js'",
        "target/old.js",
        "import 'gone'");
    assertContains(check(), "WARNING /src/b.js:1:15", "-Dresolvent.unverified says why");
    assertContains(check(), "WARNING /src/b.js:1:15", FRESH);
    assertContains(check(Map.of("failOnWarnings", true)), "FAILED No errors and 1 warning");
    assertContains(
        check(Map.of("unverified", true, "ignore", List.of("src/main.js"))),
        "Its specifier is computed.",
        "WARNING /src/main.js: It matches");
    assertContains(check(Map.of("forbidCycles", true)), "IMPORT_CYCLE");
    assertEquals(
        "Skipped, because resolvent.skip is set.\n",
        check(Map.of("skip", true, "forbidCycles", true)));
  }

  @Test
  void aliasesConditionsAndATsconfigApply() throws Exception {
    Trees.write(
        module,
        "src/b.js",
        "import '@/c'; import '~/c'",
        "lib/c.js",
        "",
        "other.json",
        "{\"compilerOptions\": {\"paths\": {\"~/*\": [\"./lib/*\"]}}}",
        "node_modules/a/package.json",
        "{\"exports\": {\"mine\": \"./index.js\"}}");
    assertContains(check(), "FAILED 3 errors");
    assertContains(
        check(Map.of("aliases", List.of("@=./lib"), "tsconfig", new File(module + "/other.json"))),
        "FAILED 1 error");
    assertContains(check(Map.of("conditions", List.of("mine"))), "FAILED 2 errors");
    assertContains(check(Map.of("aliases", List.of("@"))), "FAILED <aliases> takes NAME=TARGET");
  }

  @Test
  void theLockfileIsUsedUnlessPackagesAreInstalled() throws Exception {
    Trees.write(
        module,
        "frontend/package.json",
        "{}",
        "frontend/yarn.lock",
        "",
        "frontend/node_modules/.cache/x",
        "");
    Files.delete(module.resolve("package.json"));
    assertContains(
        check(), "FAILED", "is the lockfile of Yarn", "Install the packages with Yarn. Or");
    assertContains(check(Map.of("locked", false)), "No errors");
    Trees.write(module, "frontend/.pnp.cjs", "");
    assertFalse(InstallSigns.needsLockfile(module.resolve("frontend")));
    assertContains(check(Map.of("directory", new File(module + "/src"))), "No errors in 2 imports");
  }

  @Test
  void fetchingFollowsMavensOfflineModeAndProxy() throws Exception {
    try (NpmRegistry registry = new NpmRegistry()) {
      // No cache has a package with this text in it.
      LockedProject project =
          new LockedProject(module)
              .needs(registry.publish("a", "1.0.0", "", "id", module.toString()));
      project.write("main.js", "import 'a'");
      Map<String, ?> parameters =
          Map.of("directory", project.directory().toFile(), "registry", registry.url().toString());
      session.setOffline(true);
      assertContains(check(parameters), "offline");

      session.setOffline(false);
      // The registry takes the proxy's request for one of an unknown package.
      session.setProxySelector(
          repository -> new Proxy("http", "127.0.0.1", registry.url().toUri().getPort()));
      settings.addProxy(new org.apache.maven.settings.Proxy());
      assertContains(check(parameters), "Fetching", "status 404");
      assertContains(registry.server.log().get(0), "GET http://127.0.0.1");
    }
  }

  @Test
  void mavensExceptionsForProxiesBecomeNpms() {
    assertEquals(
        "localhost,*.example.com,10.0.0.0/8,192.168.0.0/16",
        MavenProxies.asNoProxy("localhost| *.example.com|10.*.*.*,192.168.*"));
  }

  @Test
  void eachPackIsWrittenAgainOnlyIfItsInputOrItsOutputHasChanged() throws Exception {
    Trees.write(module, "src/main.js", "require('a')", "node_modules/a/package.json", "{}");
    BareTarget offloaded = new BareTarget();
    offloaded.offload = true;
    offloaded.linked = true;
    offloaded.hosts = List.of("ios-arm64");
    offloaded.output = new File(module + "/target/phone/app.bundle");
    Map<ConfiguredPack, String> files =
        Map.of(
            new GraalJsTarget(),
            "target/classes/js/src/main.js",
            new BrowserTarget(),
            "target/classes/META-INF/resources/assets/head.html",
            new BareTarget(),
            "target/bare/app.bundle",
            offloaded,
            "target/phone/app.bundle");
    for (Map.Entry<ConfiguredPack, String> each : files.entrySet()) {
      assertContains(pack(each.getKey(), "src/main.js"), "Wrote /target/");
      assertContains(pack(each.getKey(), "src/main.js"), FRESH);
      Files.delete(module.resolve(each.getValue()));
      assertContains(pack(each.getKey(), "src/main.js"), "Wrote");
      assertTrue(Files.exists(module.resolve(each.getValue())));
    }
  }

  @Test
  void aPackThatCannotBeMadeSaysWhy() throws Exception {
    assertContains(run(new PackMojo(), Map.of()), "FAILED There is nothing to pack");
    assertContains(pack(new BrowserTarget()), "FAILED <browser> needs <entries>");
    assertContains(
        pack(new BrowserTarget(), "gone.js"), "FAILED There is no file or directory at gone.js");
    BareTarget bare = new BareTarget();
    bare.encoding = "rot13";
    assertContains(pack(bare, "src/main.js"), "<encoding> takes one of [utf8");
    Trees.write(module, "src/b.js", "\nimport './gone.js'");
    assertContains(
        pack(new GraalJsTarget(), "src/main.js"),
        "ERROR /src/b.js:2:8:",
        "FAILED 1 error, so nothing was packed.");
  }
}
