package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.testing.Installs;
import dev.resolvent.testing.Processes;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives what the commands print to the programs that are meant to read it. */
class FormatsLive {
  @TempDir Path directory;

  private Finished readBy(String script, String printed) throws IOException {
    Path file = Files.writeString(directory.resolve("printed.txt"), printed);
    Path reader = Installs.project("formats").resolve(script);
    return Processes.run(new ProcessBuilder(Installs.node(), reader.toString(), file.toString()));
  }

  @Test
  void sarifIsValidWhateverTheNamesAre() throws IOException {
    Trees.write(
        directory,
        """
        --- a b/[id]:%#|^.js
        import './{0}[x](y)"'; import(name); try { require('gone') } catch {}
        --- theme.styl
        """);
    String log = ProjectRun.in(directory, "check", "--format", "sarif", "--unverified").out();
    assertEquals(4, log.lines().filter(line -> line.startsWith("{\"ruleId\"")).count(), log);
    assertEquals(new Finished(0, "", ""), readBy("sarif.cjs", log));
    assertContains(readBy("sarif.cjs", log.replace("\"warning\"", "\"grave\"")).out(), ".level");
  }

  @Test
  void mermaidParsesEveryKindOfBoxAndArrow() throws IOException {
    Trees.write(
        directory,
        """
        --- main.ts
        import './end.js'; import type { T } from './t'; import('./late.js'); import 'node:fs'
        import '"]; click n0 `x` %% --> <b>'; try { require('absent') } catch {}
        new Worker(new URL('./late.js', import.meta.url))
        --- end.js
        import './main.ts'
        --- t.ts
        --- late.js
        """);
    Finished parsed = readBy("mermaid.mjs", picture().out());
    assertEquals(0, parsed.exitCode(), parsed.err());
    assertContains(parsed.out(), "flowchart");
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 501})
  void warnsExactlyWhereMermaidRefuses(int arrows) throws IOException {
    Trees.write(
        directory,
        "main.ts",
        IntStream.range(0, arrows)
            .mapToObj(i -> "import './" + i + "';")
            .collect(Collectors.joining()));
    Finished drawn = picture();
    Finished parsed = readBy("mermaid.mjs", drawn.out());
    assertEquals(arrows > 500, drawn.err().contains("Mermaid refuses"), drawn.err());
    assertEquals(arrows > 500, parsed.exitCode() != 0, parsed.err());
  }

  private Finished picture() {
    return ProjectRun.in(directory, "graph", "main.ts", "--format", "mermaid");
  }
}
