package dev.resolvent.project.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.host.DiskHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
  @TempDir Path directory;

  private static List<Url> beneath(Url folder) {
    ProjectFiles files = new ProjectFiles(DiskHost.create());
    List<Url> sources = new SourceFiles(files, folder, Integer.MAX_VALUE).sources();
    assertEquals(Map.of(), files.faults());
    return sources;
  }

  private static String list(Url root, String folder) {
    return beneath(root.resolve(folder)).toString().replace(root.toString(), "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gen | a/gen/x.js | true
      /gen | a/gen/x.js | false
      gen/x.js | a/gen/x.js | false
      x.js/ | x.js | false
      a/*.js | a/b/x.js | false
      a/**/x.js | a/x.js | true
      **/b/*.js | a/b/x.js | true
      a/**;!a/x.js | a/x.js | false
      a/;!a/x.js | a/x.js | true
      *;!*/;!*.ts | a/x.ts | false
      !x.js;*.js | x.js | true
      [a-c]?.js | b1.js | true
      [!a-c]?.js | b1.js | false
      \\[id].js | [id].js | true
      '#x.js' | '#x.js' | false
      \\#x.js | '#x.js' | true
      'x.js  ' | x.js | true
      /;!;[ | x.js | false
      """)
  void followsGitsPatterns(String rules, String file, boolean isExcluded) {
    Url root = Trees.write(directory, ".gitignore", rules.replace(";", "\r\n"), file, "");
    assertEquals(isExcluded, beneath(root).isEmpty());
  }

  @Test
  void readsTheRulesAboveAndBeneathButFollowsNoLink() throws IOException {
    Url root =
        Trees.write(
            directory,
            ".git/info/exclude",
            "mine.js",
            ".gitignore",
            "*.gen.js\n/app/out",
            "app/mine.js",
            "",
            "app/a.gen.js",
            "",
            "app/b.vue",
            "",
            "app/c.css",
            "",
            "app/.pnp.cjs",
            "",
            "app/out/o.js",
            "",
            "app/node_modules/p/i.js",
            "",
            "app/keep/.gitignore",
            "!k.gen.js",
            "app/keep/k.gen.js",
            "");
    Files.createSymbolicLink(directory.resolve("app/loop"), directory);
    assertEquals("[app/b.vue, app/c.css, app/keep/k.gen.js]", list(root, "app/"));
    assertEquals("[app/out/o.js]", list(root, "app/out/"));
  }

  @Test
  void aDamagedIndexIsAFault() {
    ProjectFiles files =
        new ProjectFiles(
            Trees.app(
                "--- .git/index\nDIRC\0\0\0\2\0\0\0\7cut\n--- .gitignore\na.js\n--- a.js\n--- b.js"));
    assertEquals(
        List.of(Url.parse("file:///app/b.js")),
        new SourceFiles(files, Url.parse("file:///app/"), 10).sources());
    assertEquals(Set.of(Url.parse("file:///app/.git/index")), files.faults().keySet());
  }

  @Test
  void theRulesAroundANestedRepositoryDoNotReachIn() {
    Url root =
        Trees.write(
            directory, ".gitignore", "a.js", "a.js", "", "inner/.git/HEAD", "", "inner/a.js", "");
    assertEquals("[inner/a.js]", list(root, "./"));
  }

  @Test
  void aLimitedListingTakesTheShallowFoldersFirst() {
    Url root = Trees.write(directory, "a/b/deep.js", "", "a/x.js", "", "c/y.js", "");
    assertEquals(
        List.of(root.resolve("a/x.js"), root.resolve("c/y.js")),
        new SourceFiles(new ProjectFiles(DiskHost.create()), root, 3).sources());
  }

  @Test
  void linksThatLoopAreFaultsOnlyWhereASourceMayBe() throws IOException {
    Url root = Trees.write(directory, ".gitignore", "ignored.js");
    for (String name : List.of("a.js", "folder", "cup.png", "ignored.js"))
      Files.createSymbolicLink(directory.resolve(name), Path.of(name));
    ProjectFiles files = new ProjectFiles(DiskHost.create());
    SourceFiles listing = new SourceFiles(files, root, 10);
    assertEquals(Set.of(root.resolve("a.js"), root.resolve("folder")), files.faults().keySet());
    assertEquals(Set.of(root.resolve("cup.png")), listing.passedOver().keySet());
  }
}
