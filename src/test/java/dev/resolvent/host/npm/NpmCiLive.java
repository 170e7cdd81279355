package dev.resolvent.host.npm;

import static dev.resolvent.testing.NpmRegistry.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.LockedHost;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.testing.Installs;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.NpmCacheRegistry;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the host with the tree that npm ci writes, file for file. */
class NpmCiLive extends LockedFixture {
  /** What npm makes for itself, and no import names. */
  private static final Set<String> OF_NPM = Set.of(".bin", ".package-lock.json");

  private void npm(String... arguments) {
    List<String> command = new ArrayList<>(List.of("npm"));
    command.addAll(
        List.of(
            "--ignore-scripts",
            "--no-audit",
            "--no-fund",
            "--no-update-notifier",
            "--userconfig=" + home.resolve("none"),
            "--cache=" + home.resolve("npm"),
            "--registry=" + registry.url()));
    command.addAll(List.of(arguments));
    Processes.succeed(project.directory(), command.toArray(String[]::new));
  }

  /** Each file's hash and real path, by its path. Links are followed. */
  private static Map<String, String> everything(Host host, Url root) {
    Map<String, String> found = new TreeMap<>();
    Deque<Url> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Url directory = waiting.remove();
      for (String name : host.list(directory).orElseThrow()) {
        if (OF_NPM.contains(name)) continue;
        Url child = ProjectFiles.child(directory, name);
        if (host.isDirectory(child, false)) {
          // A package may be a link to the project itself.
          if (host.realPath(child.asDirectory()).equals(root)) found.put(child.toString(), "root");
          else waiting.add(child.asDirectory());
        } else
          found.put(
              FilePaths.relative(root, child),
              hashOf(host.read(child)) + " " + FilePaths.relative(root, host.realPath(child)));
      }
    }
    return found;
  }

  /** npm mends the line ending of an executable's first line, which changes no import. */
  private static String hashOf(byte[] contents) {
    String text = new String(contents, ISO_8859_1).replaceFirst("^(#!.*)\r\n", "$1\n");
    return NpmRegistry.integrityOf("sha256", text.getBytes(ISO_8859_1));
  }

  private static void assertSameFiles(Map<String, String> installed, Map<String, String> shown) {
    Set<String> differing = new TreeSet<>(installed.keySet());
    differing.addAll(shown.keySet());
    differing.removeIf(path -> Objects.equals(installed.get(path), shown.get(path)));
    assertEquals(List.of(), differing.stream().limit(20).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3"})
  void aWorkspaceWithEveryKindOfEntry(String version) throws IOException {
    registry.publish("leaf", "1.0.0");
    registry.publish("leaf", "2.0.0");
    registry.publish("leaf", "3.0.0");
    registry.publish("peer", "1.0.0");
    registry.publish("dropped", "1.0.0");
    registry.publish(
        "@s/mid", "1.0.0", "'dependencies': {'leaf': '^2'}, 'peerDependencies': {'peer': '1'}");
    registry.publish("only-for-aix", "1.0.0");
    registry.publish("native-aix", "1.0.0", "'os': ['aix'], 'dependencies': {'only-for-aix': '1'}");
    registry.publish("native-here", "1.0.0", "'os': ['!aix']");
    registry.publish(
        "native", "1.0.0", "'optionalDependencies': {'native-aix': '1', 'native-here': '1'}");
    registry.publish(
        "bundler",
        "1.0.0",
        "'dependencies': {'inner': '1', 'leaf': '^3'}, 'bundleDependencies': ['inner']",
        "node_modules/inner/package.json",
        json("{'name': 'inner', 'version': '1.0.0'}"));
    List<String> odd =
        new ArrayList<>(
            List.of("package/package.json", json("{'name': 'odd', 'version': '1.0.0'}")));
    for (String name :
        List.of(
            "other/o.js",
            "./package/dot.js",
            "/abs/abs.js",
            "package//double.js",
            "package/x/../up.js",
            "package/../out.js",
            "package/./y/./z.js",
            "package/empty/",
            "package/.gitignore",
            "package/s/.npmignore",
            "package/s/.gitignore",
            "package/t/.gitignore",
            "package/t/.npmignore",
            "package/twice",
            "package/twice",
            "package/f",
            "package/f/inner",
            "package/d/inner",
            "package/d",
            "package/..\\back",
            "package/c:/drive",
            "package/a..b",
            "package/a b#?%.js",
            "package/node_modules/stowaway/index.js",
            "package/" + "long/".repeat(40) + "name"))
      odd.addAll(List.of(name, "entry " + odd.size()));
    odd.addAll(List.of("package/soft", "-> twice", "package/hard", "=> package/twice"));
    registry.publish(
        (JsonObject) JsonValue.parse(odd.get(1)), NpmRegistry.tarball(odd.toArray(String[]::new)));

    String manifest =
        json(
            """
            {'workspaces': ['packages/*'], 'devDependencies': {'odd': '1', 'dropped': '1'}, 'dependencies': {
              'leaf': '^1', '@s/mid': '1', 'native': '1', 'bundler': '1', 'renamed': 'npm:leaf@2', 'local': 'file:local.tgz',
              'folder': 'file:vendor/folder'}}""");
    Url root =
        Trees.write(
            project.directory(),
            "package.json",
            manifest,
            "vendor/folder/package.json",
            json("{'name': 'folder', 'version': '1.0.0', 'dependencies': {'leaf': '^3'}}"),
            "packages/ui/package.json",
            json("{'name': '@w/ui', 'version': '1.0.0', 'dependencies': {'leaf': '^3'}}"),
            "packages/app/package.json",
            json(
                "{'name': 'app', 'dependencies': {'@w/ui': '*'}, 'devDependencies': {'leaf': '^2'}}"));
    Files.write(
        project.directory().resolve("local.tgz"),
        registry.tarballOf(registry.publish("local", "1.0.0")));
    npm("install", "--package-lock-only", "--lockfile-version=" + version);
    Trees.write(
        project.directory(), "package.json", manifest.replace(json(", 'dropped': '1'"), ""));

    Map<String, String> shown = everything(open(), root);
    npm("ci");
    assertSameFiles(everything(DiskHost.create(), root), shown);
    assertTrue(shown.containsKey("node_modules/@w/ui/node_modules/leaf/index.js"));
  }

  /** npm writes a lockfile for each project, and then one file may be edited. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          'workspaces': ['libs/!(old)']                           ;;;
          'workspaces': ['libs/@(new|old)']                       ;;;
          'workspaces': ['libs/v{1..2}']                          ;;;
          'workspaces': ['!libs/old', 'libs/*']                   ;;;
          'workspaces': ['libs/*', '!libs/*', 'libs/new']         ;;;
          'workspaces': ['libs/**', '!libs/old/**']               ;;;
          'workspaces': ['/libs/[n]ew/', '.', 'libs/../libs/old'] ;;;
          'workspaces': ['../beside']                             ;;;
          'workspaces': ['libs/*']                                ; package.json ; libs/* ; libs/new
          'dependencies': {'beside': 'file:../beside'}            ;;;
          'dependencies': {'g': 'file:../lib/node_modules/g'}     ;;;
          'dependencies': {'self': 'file:.'}                      ;;;
          'dependencies': {'leaf': '>= v1.0.0beta < 2'}           ;;;
          'dependencies': {'mid': '1'}, 'overrides': {'leaf': '1'};;;
          'peerDependencies': {'leaf': '1'}                       ;;;
          'dependencies': {'mid': '1'} ; package-lock.json ; 'lockfileVersion': 3 ; 'lockfileVersion': '3'
          'dependencies': {'mid': '1'} ; package-lock.json ; 'lockfileVersion': 3, ; ""
          'dependencies': {'mid': '1'} ; package-lock.json ; 'version': '2.0.0', ; 'version': '2.0.0', 'devDependencies': {'x': '1'},
          'dependencies': {'mid': '1'} ; package-lock.json ; 'version': '2.0.0', ; 'version': '2.0.0', 'extraneous': true,
          'dependencies': {'leaf': '1'} ; package.json ; 'dependencies' ; 'devDependencies'
          'dependencies': {'leaf': '1', 'aix': 'npm:leaf@1'} ; package.json ; 'npm:leaf@1' ; '1'
          'optionalDependencies': {'aix': '1', 'leaf': '1'} ; package-lock.json ; 'optional': true ; 'peer': true
          """)
  void unusualProjects(String members, String edited, String before, String after)
      throws IOException {
    registry.publish("leaf", "1.0.0");
    registry.publish("leaf", "2.0.0");
    registry.publish("aix", "1.0.0", "'os': ['aix']");
    registry.publish("mid", "1.0.0", "'dependencies': {'leaf': '^2'}");
    for (String folder :
        List.of("libs/new", "libs/old", "libs/v1", "../beside", "../lib/node_modules/g")) {
      String name = folder.substring(folder.lastIndexOf('/') + 1);
      Trees.write(
          project.directory().resolve(folder).normalize(),
          "package.json",
          json("{'name': '" + name + "', 'version': '1.0.0', 'dependencies': {'leaf': '1'}}"));
    }
    Trees.write(
        home,
        "beside/node_modules/leaf/package.json",
        json("{'name': 'leaf', 'version': '1.0.0'}"));
    Url root =
        Trees.write(project.directory(), "package.json", json("{'name': 'top', " + members + "}"));
    npm("install", "--package-lock-only");
    if (edited != null) {
      Path file = project.directory().resolve(edited);
      assertTrue(Files.readString(file).contains(json(before)));
      Files.writeString(file, Files.readString(file).replace(json(before), json(after)));
    }
    Map<String, String> shown = everything(open(), root);
    npm("ci");
    assertSameFiles(everything(DiskHost.create(), root), shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vite-react-ts", "graaljs"})
  void realPackages(String name) throws IOException {
    Path installed = Installs.project(name);
    try (LoopbackServer tarballs =
        NpmCacheRegistry.serving(installed.resolve("package-lock.json"))) {
      NpmCacheRegistry.checkOut(installed, project.directory(), tarballs);
      LockedHost host = under().setting("legacy-peer-deps", "true").open(project.directory());
      Map<String, String> shown = everything(host, host.root());
      npm("ci", "--legacy-peer-deps");
      assertSameFiles(everything(DiskHost.create(), host.root()), shown);
    }
  }
}
