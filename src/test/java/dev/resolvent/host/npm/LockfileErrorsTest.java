package dev.resolvent.host.npm;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static dev.resolvent.testing.Errors.assertFails;
import static dev.resolvent.testing.NpmRegistry.json;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockfileErrorsTest extends LockedFixture {
  private void assertRefused(String... parts) {
    assertFails(INVALID_PACKAGE_CONFIGURATION, this::open, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'lockfileVersion': 1, 'dependencies': {}}                     | --lockfile-version=3
          {'dependencies': {}}                                           | of version 1
          {'lockfileVersion': 4, 'packages': {}}                         | version is above 3
          {'lockfileVersion': 3}                                         | has no
          {'lockfileVersion': 3, 'packages': {'node_modules/../a': {}}}  | describes no package
          {'lockfileVersion': 3, 'packages': {'/node_modules/a': {}}}    | describes no package
          {'lockfileVersion': 3, 'packages': {'node_modules/a': 1}}      | describes no package
          {'lockfileVersion': 3, 'packages': {'./node_modules/a': {}}}   | describes no package
          {'lockfileVersion': 3, 'packages': {'lib/node_modules': {}}}   | describes no package
          []                                                             | does not hold a JSON object
          <<<<<<< HEAD                                                   | line 1
          """)
  void aLockfileThatCannotBeUsedSaysWhy(String lockfile, String complaint) {
    project.write("package-lock.json", json(lockfile));
    assertRefused("package-lock.json", complaint);
  }

  @ParameterizedTest
  @CsvSource({
    "pnpm-lock.yaml, pnpm",
    "yarn.lock, Yarn",
    "bun.lock, Bun",
    "other.txt, There is no package-lock.json"
  })
  void withoutALockfileOfNpmTheErrorSaysWhatToDo(String file, String complaint) {
    Trees.write(project.directory(), "package.json", "{}", file, "");
    assertRefused(complaint, "npm install --package-lock-only");
  }

  @Test
  void aLockfileNeedsItsPackageJson() throws IOException {
    project.write();
    Files.delete(project.directory().resolve("package.json"));
    assertRefused("no package.json beside it");
  }

  private void lockEverySource() {
    project
        .needs("a", "^1.0.0", "{'version': '1.2.0'}")
        .needs("tar", "file:t.tgz", "{'version': '1.0.0', 'resolved': 'file:t.tgz'}")
        .needs(
            "git",
            "github:ada/git#abc",
            "{'version': '1.0.0', 'resolved': 'git+ssh://git@git.test/ada/git.git#abc123'}")
        .needs("dir", "file:lib", "{'link': true, 'resolved': 'lib'}")
        .has("lib", "{'version': '3.0.0'}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a   | ^2.0.0           | asks for a@^2.0.0, but the lockfile has a@1.2.0
          b   | *                | asks for b@*, but the lockfile has no such package
          a   | npm:other@1      | the lockfile has a@1.2.0
          a   | file:a.tgz       | from another source
          tar | file:u.tgz       | from another source
          git | github:ada/git#d | from another source
          dir | ^4               | the lockfile has dir@3.0.0
          a   | a.tgz            | from another source
          a   | npm:other        | the lockfile has a@1.2.0
          git | github:bob/git   | from another source
          """)
  void aDependencyThatTheLockfileDoesNotMeetIsRefused(String name, String spec, String complaint) {
    lockEverySource();
    project.write("package.json", json("{'devDependencies': {'%s': '%s'}}".formatted(name, spec)));
    assertRefused("package-lock.json is out of date", complaint, "npm install --package-lock-only");
  }

  @ParameterizedTest
  @CsvSource({
    "a, ~1.2",
    "a, latest",
    "a, ''",
    "a, npm:a@1",
    "a, npm:a",
    "a, *",
    "git, ada/git",
    "tar, ./t.tgz",
    "git, ada/git#abc",
    "dir, file:./lib/",
    "dir, ^3"
  })
  void anotherSpellingThatTheLockfileMeetsIsFine(String name, String spec) {
    lockEverySource();
    project.write("package.json", json("{'dependencies': {'%s': '%s'}}".formatted(name, spec)));
    assertEquals(List.of(name), names(open(), "node_modules/"));
  }

  @Test
  void aNewPeerIsMissedUnlessPeersAreSwitchedOff() {
    project.needs("a", "1", "{'version': '1.0.0'}");
    project.write(
        "package.json", json("{'dependencies': {'a': '1'}, 'peerDependencies': {'b': '1'}}"));
    assertRefused("asks for b@1, but the lockfile has no such package");
    assertEquals(
        List.of("a"),
        names(
            under("npm_config_legacy_peer_deps", "1").open(project.directory()), "node_modules/"));
    project.manifest("'peerDependencies': {'b': '1'}, 'optionalDependencies': {'c': '1'}").write();
    assertEquals(List.of("a"), names(open(), "node_modules/"));
  }

  @Test
  void aFolderThatNpmWouldPackSaysSo() {
    project.needs("a", "file:lib", "{'version': '1.0.0', 'resolved': 'file:lib'}").write();
    assertFails(IO_FAILURE, () -> indexOf("a", options()), "--install-links=false");
  }

  @Test
  void aPackageThatAMergeHasDroppedIsMissed() {
    project.needs("a", "1", "{'version': '1.0.0', 'dependencies': {'b': '1'}}").write();
    assertRefused("a@1.0.0 needs b, but the lockfile has no such package");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "['libs/*']",
        "{'packages': ['./libs/**']}",
        "['{apps,libs}/n?w/']",
        "['libs/new']",
        "['apps/../libs/new']",
        "['../../gone', 'libs/new']"
      })
  void aNewWorkspaceIsMissed(String workspaces) {
    project
        .manifest("'workspaces': " + workspaces)
        .write("libs/new/package.json", json("{'name': 'new'}"));
    assertRefused("it lacks the workspace libs/new");
  }

  @Test
  void foldersThatAreNoWorkspacesAreNotMissed() {
    project
        .needs("a", "1", "{'version': '1.0.0'}")
        .manifest("'workspaces': ['libs/**', '!libs/old']")
        .write(
            "libs/old/package.json",
            "{}",
            "libs/.cache/package.json",
            "{}",
            "libs/node_modules/x/package.json",
            "{}",
            "libs/README",
            "");
    assertEquals(List.of("a"), names(open(), "node_modules/"));
  }

  @Test
  void aWorkspaceIsHeldToTheLockfileToo() {
    project
        .manifest("'workspaces': ['ui']")
        .has("ui", "{}")
        .has("node_modules/ui", "{'link': true, 'resolved': 'ui'}")
        .write("ui/package.json", json("{'name': 'ui', 'dependencies': {'b': '1'}}"));
    assertRefused("ui/package.json asks for b@1");
  }

  @Test
  void patternsThatMultiplyHaveALimit() {
    project.manifest("'workspaces': ['" + "{a,b}".repeat(40) + "']").write();
    assertFails(LIMIT_EXCEEDED, this::open, "1,000 alternatives");
  }

  @Test
  void aGitDependencyFailsOnlyWhenItIsReached() {
    lockEverySource();
    project.needs(registry.publish("fine", "1.0.0")).write();
    assertEquals("module.exports = 'fine@1.0.0'", indexOf("fine", options()));
    assertFails(
        IO_FAILURE, () -> indexOf("git", options()), "git@1.0.0", "Git repository", "npm ci");
  }

  @Test
  void aVersionOutsideTheRangeIsFineOnlyUnderOverridesThatTheLockfileWasWrittenFor() {
    project.needs("a", "^2", "{'version': '1.0.0'}").write();
    assertRefused("the lockfile has a@1.0.0");
    project.manifest("'overrides': {'a': '1'}").write();
    assertEquals(List.of("a"), names(open(), "node_modules/"));
    project.write("package.json", json("{'dependencies': {'a': '^3'}, 'overrides': {'a': '1'}}"));
    assertRefused("asks for a@^3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'hasShrinkwrap': true", "'bundleDependencies': ['b']"})
  void aPackageThatBringsItsOwnDependenciesNeedsNoEntriesForThem(String member) {
    project
        .needs("a", "1", "{'version': '1.0.0', 'dependencies': {'b': '1'}, " + member + "}")
        .write();
    assertEquals(List.of("a"), names(open(), "node_modules/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'optionalDependencies': {'b': '1'}                                            | false
          'peerDependencies': {'b': '1'}, 'peerDependenciesMeta': {'b': {'optional': true}}  | true
          'peerDependencies': {'b': '1'}, 'peerDependenciesMeta': {'b': {'optional': false}} | false
          'peerDependencies': {'b': '1'}, 'peerDependenciesMeta': {'b': true, 'c': {}}  | false
          'devDependencies': {'b': null}                                                | true
          """)
  void onlyAnOptionalPeerMayBeAddedWithoutTheLockfile(String fields, boolean isFine) {
    project.needs("a", "1", "{'version': '1.0.0'}");
    project.write("package.json", json("{'dependencies': {'a': '1'}, " + fields + "}"));
    if (isFine) assertEquals(List.of("a"), names(open(), "node_modules/"));
    else assertRefused("asks for b@1, but the lockfile has no such package");
  }

  @Test
  void aWorkspaceWithoutANameIsKnownByItsFolder() {
    project.manifest("'workspaces': ['.libs/.*']").write(".libs/.ui/package.json", "{}");
    assertRefused("it lacks the workspace .libs/.ui");
    project
        .has(".libs/.ui", "{}")
        .has("node_modules/ui", "{'link': true, 'resolved': '.libs/.ui'}");
    project.write();
    assertEquals(List.of("ui"), names(open(), "node_modules/"));
  }

  @Test
  void aWorkspaceThatHasMovedIsMissed() {
    project
        .manifest("'workspaces': ['n*']")
        .has("node_modules/ui", "{'link': true, 'resolved': 'old'}")
        .write("new/package.json", json("{'name': 'ui'}"));
    assertRefused("it lacks the workspace new");
  }

  @ParameterizedTest
  @CsvSource({"ui, ^1, the lockfile has ui@2.0.0", "tar, file:t.tgz, from another source"})
  void whatAWorkspaceAsksForStartsFromItsOwnFolder(String name, String spec, String complaint) {
    lockEverySource();
    project
        .manifest("'workspaces': ['ui']")
        .has("ui", "{'version': '1.0.0'}")
        .has("node_modules/ui", "{'link': true, 'resolved': 'ui'}");
    String manifest = "{'name': 'ui', 'version': '2.0.0', 'dependencies': {'%s': '%s'}}";
    project.write("ui/package.json", json(manifest.formatted(name, spec)));
    assertRefused("ui/package.json asks for " + name, complaint);
    project.write("ui/package.json", json(manifest.formatted("tar", "file:../t.tgz")));
    assertEquals(List.of("a", "dir", "git", "tar", "ui"), names(open(), "node_modules/"));
  }

  @Test
  void underARarePatternALinkedDependencyIsNoWorkspace() {
    project
        .manifest("'workspaces': ['libs/!(old)']")
        .needs("dir", "file:dir", "{'link': true, 'resolved': 'dir'}")
        .needs("ui", "*", "{'link': true, 'resolved': 'libs/ui'}")
        .has("node_modules/self", "{'link': true, 'resolved': ''}")
        .has("node_modules/gone", "{'link': true, 'resolved': 'libs/gone'}")
        .has("libs/ui/node_modules/dir", "{'link': true, 'resolved': 'dir'}");
    String needy = "{'name': '%s', 'dependencies': {'b': '1'}}";
    project.write(
        "dir/package.json",
        json(needy.formatted("dir")),
        "libs/ui/package.json",
        json("{'name': 'ui'}"));
    assertTrue(names(open(), "node_modules/").containsAll(List.of("dir", "ui")));
    project.write("libs/ui/package.json", json(needy.formatted("ui")));
    assertRefused("libs/ui/package.json asks for b@1");
  }

  @ParameterizedTest
  @CsvSource({"dependencies, false", "peerDependencies, false", "optionalDependencies, true"})
  void anOptionalPackageGoesIfItCannotDoWithoutOneForAnotherSystem(String field, boolean stays) {
    project
        .needs("a", "1", "{'version': '1.0.0', 'optionalDependencies': {'b': '1', 'c': '1'}}")
        .has(
            "node_modules/b", "{'version': '1.0.0', 'os': [1, 'any'], '" + field + "': {'c': '1'}}")
        .has("node_modules/c", "{'version': '1.0.0', 'os': ['none'], 'dependencies': {'b': '1'}}")
        .write();
    assertEquals(stays ? List.of("a", "b") : List.of("a"), names(open(), "node_modules/"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "false"})
  void aSwitchThatIsOffLeavesPeersOn(String off) {
    project.write("package.json", json("{'peerDependencies': {'b': '1'}}"));
    assertFails(
        INVALID_PACKAGE_CONFIGURATION,
        () -> under("npm_config_legacy_peer_deps", off).open(project.directory()),
        "asks for b@1");
  }

  @Test
  void aUrlMeansTheSameInAWorkspace() {
    String url = registry.url() + "t.tgz";
    project
        .manifest("'workspaces': ['ui']")
        .has("ui", "{}")
        .has("node_modules/ui", "{'link': true, 'resolved': 'ui'}")
        .has("node_modules/tar", "{'version': '1.0.0', 'resolved': '" + url + "'}")
        .write("ui/package.json", json("{'name': 'ui', 'dependencies': {'tar': '" + url + "'}}"));
    assertEquals(List.of("tar", "ui"), names(open(), "node_modules/"));
  }
}
