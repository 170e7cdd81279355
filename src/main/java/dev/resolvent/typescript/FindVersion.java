package dev.resolvent.typescript;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the version of the TypeScript that is installed. Without one, the default holds. */
final class FindVersion extends Frame<CompilerVersion> {
  private final Url firstDirectory;

  FindVersion(Url firstDirectory) {
    this.firstDirectory = firstDirectory;
  }

  @Override
  protected Move start() {
    Installation installation = installation();
    if (installation == null) return lookIn(firstDirectory);
    return call(installation.reachOf(firstDirectory), this::lookUp);
  }

  private Move lookUp(Optional<Installation.Reach> reach) {
    if (reach.isEmpty()) return lookIn(firstDirectory);
    Url home = reach.get().locateTool("typescript");
    if (home == null) return finish(CompilerVersion.DEFAULT);
    return readManifest(
        PackageFile.urlIn(home),
        file -> file.isPresent() ? readVersion(file.get()) : finish(CompilerVersion.DEFAULT),
        this::passOver);
  }

  private Move lookIn(@Nullable Url from) {
    Url directory = from != null && FilePaths.isNodeModules(from) ? from.parent() : from;
    if (directory == null) return finish(CompilerVersion.DEFAULT);
    return readManifest(
        directory.resolve("node_modules/typescript/package.json"),
        file -> file.isPresent() ? readVersion(file.get()) : lookIn(directory.parent()),
        this::passOver);
  }

  private Move readVersion(PackageFile file) {
    String text = file.manifest().string("version");
    CompilerVersion version = text == null ? null : CompilerVersion.parse(text);
    if (version == null) {
      warn(
          file.url()
              + " names no version, so TypeScript "
              + CompilerVersion.DEFAULT
              + " is assumed");
      return finish(CompilerVersion.DEFAULT);
    }
    note(
        () ->
            "The rules are those of TypeScript "
                + version
                + ", which is installed in "
                + file.directory()
                + ".");
    return finish(version);
  }

  private Move passOver(ResolveException malformed) {
    warn(malformed);
    return finish(CompilerVersion.DEFAULT);
  }

  @Override
  protected String rule() {
    return "version of TypeScript";
  }
}
