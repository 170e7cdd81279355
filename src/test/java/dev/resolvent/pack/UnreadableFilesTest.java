package dev.resolvent.pack;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.project.Project;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that cannot be read stops a pack, even where one that is absent would not. */
class UnreadableFilesTest {
  private static final String FILES =
      """
      --- a.ts
      export {}
      --- words/de.js
      --- node_modules/whole/package.json
      {"dependencies": {"dep": "1"}}
      --- node_modules/whole/index.js
      require(name)
      --- node_modules/whole/other.js
      --- node_modules/dual/package.json
      {"exports": {"browser": "./web.js", "default": "./node.js"}}
      --- node_modules/dual/web.js
      --- node_modules/dual/node.js
      --- main.ts
      """;

  /** Fails at each URL that has some text in it. */
  private record FaultyHost(Host files, String part) implements Host {
    private Url checked(Url url) {
      if (url.toString().contains(part))
        throw new ResolveException(IO_FAILURE, "The disk has failed");
      return url;
    }

    @Override
    public Manifest manifest(Url url) {
      return files.manifest(checked(url));
    }

    @Override
    public boolean exists(Url url) {
      return files.exists(checked(url));
    }

    @Override
    public boolean isDirectory(Url url, boolean assumed) {
      return files.isDirectory(url, assumed);
    }

    @Override
    public byte[] read(Url url) {
      return files.read(checked(url));
    }

    @Override
    public Optional<List<String>> list(Url directory) {
      return files.list(checked(directory));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          graaljs | try { require('gone') } catch {} | gone
          graaljs | try { require('./a') } catch {}  | a.ts
          graaljs | Buffer                           | buffer
          graaljs | import 'dual'                    | web.js
          graaljs | import 'whole'                   | dep/
          graaljs | import 'whole'                   | other.js
          browser | try { require('gone') } catch {} | gone
          browser | Buffer.from('a')                 | buffer
          browser | import('./words/' + name)        | de.js
          browser | import './a.ts'                  | tsconfig.json
          bare    | try { require('gone') } catch {} | gone
          """)
  void aFaultIsNeverTakenForAnAbsence(
      String target, String source, String part, @TempDir Path folder) {
    Host host = new FaultyHost(Trees.app(FILES + source), part);
    Path out = folder.resolve("out");
    SourceCompiler unchanged = (file, text, options) -> text;
    try (Project project =
        Project.builder(host, Url.parse("file:///app/")).entries("main.ts").open()) {
      assertFails(
          IO_FAILURE,
          () -> {
            switch (target) {
              case "graaljs" -> GraalJsPack.of(project).compiler(unchanged).writeTo(out);
              case "browser" -> BrowserPack.of(project).compiler(unchanged).writeTo(out);
              default -> BarePack.of(project).writeTo(out);
            }
          },
          "The disk has failed");
    }
    assertFalse(Files.exists(out));
  }
}
