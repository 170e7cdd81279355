package dev.resolvent.node;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WalkUp;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Finds the nearest node_modules that has a directory of this name, with or without a manifest. */
final class InstalledPackage extends WalkUp {
  private final String name;
  private final boolean isCutShort;
  private @Nullable Url directory;
  private @Nullable Manifest packageJson;

  InstalledPackage(String name, Url firstDirectory) {
    super(firstDirectory);
    // Node.js writes the name into a URL, which drops tabs and line breaks and ends at "?" or "#".
    this.name = name.replace("\t", "").replace("\n", "").replace("\r", "");
    this.isCutShort = name.indexOf('?') >= 0 || name.indexOf('#') >= 0;
  }

  Url directory() {
    return requireNonNull(directory);
  }

  @Nullable Manifest packageJson() {
    return packageJson;
  }

  @Override
  protected @Nullable Frame<?> visit(Url ancestor) {
    return isCutShort ? null : new Visit(ancestor.resolve("node_modules/"));
  }

  private enum Stage {
    START,
    CHECKED_NODE_MODULES,
    READ,
    CHECKED_PACKAGE
  }

  private final class Visit extends Frame<Stage> {
    private final Url nodeModules;

    Visit(Url nodeModules) {
      super(Stage.START);
      this.nodeModules = nodeModules;
    }

    @Override
    protected Move resume() {
      return switch (state()) {
        case START -> ask(new DirectoryRequest(nodeModules, true), Stage.CHECKED_NODE_MODULES);
        case CHECKED_NODE_MODULES -> {
          if (!exists()) yield finish(Outcome.NOTHING);
          directory = FilePaths.resolve(nodeModules, name).asDirectory();
          yield askManifest(PackageFile.urlIn(directory()), Stage.READ);
        }
        case READ -> {
          packageJson = manifest();
          Manifests.check(PackageFile.urlIn(directory()), packageJson);
          yield packageJson != null
              ? finish(Outcome.FOUND)
              : ask(new DirectoryRequest(directory(), false), Stage.CHECKED_PACKAGE);
        }
        case CHECKED_PACKAGE -> finish(exists() ? Outcome.FOUND : Outcome.NOTHING);
      };
    }
  }
}
