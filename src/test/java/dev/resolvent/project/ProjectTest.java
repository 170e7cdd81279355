package dev.resolvent.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.host.Host;
import dev.resolvent.host.JarHost;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.testing.Trees;
import dev.resolvent.testing.YarnInstall;
import dev.resolvent.testing.Zips;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  private static final String VITE =
      """
        --- web/package.json
        {}
        --- web/vite.config.js
        export default { resolve: { alias: { '@': '/src' } } }
        --- web/src/lamp.js
        --- web/src/main.js
        import '@/lamp'
        import '@/lmap'
        """;

  @TempDir Path directory;

  private static List<String> problemsOf(ProjectBuilder builder) {
    try (Project project = builder.open()) {
      return project.problems().stream()
          .map(problem -> problem.file().name() + " " + problem.code())
          .toList();
    }
  }

  @Test
  void opensADiskAnotherFileSystemAJarAndMemory() throws IOException {
    List<String> expected = List.of("main.js MODULE_NOT_FOUND");
    Trees.write(directory, VITE);
    assertEquals(expected, problemsOf(Project.builder(directory.resolve("web"))));
    try (FileSystem other = Jimfs.newFileSystem(Configuration.unix())) {
      Trees.files(VITE).forEach((path, text) -> write(other.getPath("/" + path), text));
      assertEquals(expected, problemsOf(Project.builder(other.getPath("/web"))));
    }
    Zips.write(directory.resolve("web.jar"), Trees.files(VITE));
    try (JarHost jar = JarHost.open(directory.resolve("web.jar"))) {
      assertEquals(expected, problemsOf(Project.builder(jar, jar.root().resolve("web/"))));
    }
    assertEquals(expected, problemsOf(Project.builder(Trees.app(VITE), Marks.APP)));
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aMissingDirectoryIsRefusedAndAHostThatCannotListIsNotFine() {
    assertEquals(
        ErrorCode.INVALID_REQUEST,
        assertThrows(ResolveException.class, () -> Project.open(directory.resolve("gone"))).code());
    assertEquals(
        List.of("app IO_FAILURE"),
        problemsOf(Project.builder(Host.of(url -> null, url -> false), Marks.APP)));
  }

  @Test
  void aTraceNamesTheRuleAndFollowsTheKindOfImport() {
    MemoryHost host =
        Trees.app(
            VITE
                + """
        --- web/node_modules/dual/package.json
        {"exports": {"import": "./e.js", "require": "./c.js"}}
        --- web/node_modules/dual/e.js
        --- web/node_modules/dual/c.js
        --- web/old.js
        require('dual')
        """);
    try (Project project = Project.builder(host, Marks.APP).open()) {
      Url main = Marks.APP.resolve("web/src/main.js");
      assertTrue(project.trace("@/lamp", main).toString().contains("alias in vite.config.js"));
      assertTrue(
          project
              .trace("npm:a", main)
              .notes()
              .contains("It is unverified. A runtime or a plugin supplies the modules of 'npm:'."));
      assertEquals("e.js", project.resolve("dual", main).url().name());
      assertEquals("c.js", project.resolve("dual", Marks.APP.resolve("web/old.js")).url().name());
    }
  }

  @Test
  void eachImporterHasItsOwnInstallation() throws IOException {
    new YarnInstall(directory)
        .zip("a", "index.js", "import 'b'")
        .zip("b", "index.js", "")
        .cached("a", "b")
        .cached("b")
        .write("a");
    Trees.write(
        directory,
        """
        --- app/package.json
        {"dependencies": {"a": "1"}}
        --- app/m.js
        import 'a'
        --- plain/node_modules/c/index.js
        --- plain/m.js
        import 'c'
        --- build.js
        import './app/m.js'
        """);
    assertEquals(
        List.of(), problemsOf(Project.builder(directory).entries("plain", "app").checkPackages()));
    assertEquals(
        List.of(), problemsOf(Project.builder(directory).entries("app", "plain").checkPackages()));
    assertEquals(
        List.of(), problemsOf(Project.builder(directory).entries("build.js").checkPackages()));
    assertEquals(List.of(), problemsOf(Project.builder(directory)));
    assertEquals(
        List.of("m.js MODULE_NOT_FOUND"),
        problemsOf(Project.builder(directory).withoutPlugAndPlay()));
  }

  @Test
  void aDirectoryThatCannotBeListedIsOneProblem() {
    MemoryHost files =
        Trees.app(
            """
        --- locked/a.js
        --- open/m.js
        import './gone.js'
        """);
    Host host =
        new Host() {
          @Override
          public Manifest manifest(Url url) {
            return files.manifest(url);
          }

          @Override
          public boolean exists(Url url) {
            return files.exists(url);
          }

          @Override
          public boolean isDirectory(Url url, boolean assumed) {
            return files.isDirectory(url, assumed);
          }

          @Override
          public byte[] read(Url url) {
            return files.read(url);
          }

          @Override
          public Optional<List<String>> list(Url url) {
            if (url.name().equals("locked"))
              throw new UncheckedIOException(new AccessDeniedException("locked"));
            return files.list(url);
          }
        };
    assertEquals(
        List.of("locked IO_FAILURE", "m.js MODULE_NOT_FOUND"),
        problemsOf(Project.builder(host, Marks.APP)));
    assertEquals(
        List.of("m.js MODULE_NOT_FOUND"),
        problemsOf(Project.builder(host, Marks.APP).ignore("locked")));
    try (Project project = Project.builder(host, Marks.APP).open()) {
      assertEquals(
          ErrorCode.IO_FAILURE, assertThrows(ResolveException.class, project::graph).code());
    }
  }
}
