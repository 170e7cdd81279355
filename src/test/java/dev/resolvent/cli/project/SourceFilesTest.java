package dev.resolvent.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
  @TempDir Path directory;

  private static String list(Url root, String folder) {
    return SourceFiles.beneath(root.resolve(folder)).toString().replace(root.toString(), "");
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
    assertEquals(isExcluded, SourceFiles.beneath(root).isEmpty());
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
    assertEquals("[app/b.vue, app/keep/k.gen.js]", list(root, "app/"));
    assertEquals("[app/out/o.js]", list(root, "app/out/"));
  }
}
