package dev.resolvent.project.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.host.DiskHost;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sources of a repository are those that the real Git tracks or would offer to add. */
class GitLive {
  @TempDir Path directory;

  private static void git(Path where, String arguments) {
    String command =
        "git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false "
            + arguments;
    Processes.succeed(where, command.split(" "));
  }

  private static List<String> sources(Path root) throws IOException {
    ProjectFiles files = new ProjectFiles(DiskHost.create());
    Url url = Url.of(root.toRealPath()).asDirectory();
    List<Url> sources = new SourceFiles(files, url, Integer.MAX_VALUE).sources();
    assertEquals(Map.of(), files.faults());
    return sources.stream().map(file -> FilePaths.relative(url, file)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "sha1, --index-version 2",
    "sha1, --skip-worktree lib/a.js",
    "sha1, --index-version 4",
    "sha256, --index-version 4",
    "sha1, --split-index"
  })
  void trackedFilesAreReadFromEveryKindOfIndex(String hash, String change) throws IOException {
    String deep = "lib/" + "long".repeat(40) + "/c.js";
    Trees.write(
        directory,
        "--- .gitignore\nlib\n*.gen.js\n--- lib/a.js\n--- lib/made.js\n--- "
            + deep
            + "\n--- x.gen.js\n--- y.gen.js\n--- new.js");
    git(directory, "init -q --object-format=" + hash);
    git(directory, "add -f lib/a.js " + deep + " x.gen.js");
    git(directory, "update-index " + change);
    assertEquals(List.of("lib/a.js", deep, "new.js", "x.gen.js"), sources(directory));
  }

  @Test
  void aNestedRepositoryAndALinkedWorktreeHaveTheirOwnRules() throws IOException {
    Path main = directory.resolve("main");
    Trees.write(
        main,
        """
        --- .gitignore
        *.gen.js
        --- kept.gen.js
        --- inner/.gitignore
        own.js
        --- inner/own.js
        --- inner/a.gen.js
        """);
    git(main, "init -q");
    git(main, "add -f .gitignore kept.gen.js");
    git(main, "commit -q -m first");
    git(main.resolve("inner"), "init -q");
    assertEquals(List.of("inner/a.gen.js", "kept.gen.js"), sources(main));

    git(main, "worktree add -q ../linked");
    Trees.write(
        directory, "--- main/.git/info/exclude\nmine.js\n--- linked/mine.js\n--- linked/other.js");
    assertEquals(List.of("kept.gen.js", "other.js"), sources(directory.resolve("linked")));
  }
}
