package dev.resolvent.pack.adapter;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Adds what TypeScript's authors count on: the tsconfig's {@code paths}, imports without an
 * extension, and "./a.js" for "./a.ts". In TypeScript and JSX these come first, as they do for the
 * compiler. In the project's JavaScript they come last, so that they change no import that Node.js
 * would resolve. The JavaScript of installed packages has no use for them.
 */
final class SourceSearch implements ImportSearch {
  private final ImportSearch standard;
  private final ImportSearch ownSources;
  private final ImportSearch allSources;

  SourceSearch(ImportSearch standard, ImportSearch ownSources, ImportSearch allSources) {
    this.standard = standard;
    this.ownSources = ownSources;
    this.allSources = allSources;
  }

  @Override
  public Resolution resolve(String specifier, Url parent, boolean isImport) {
    boolean isCompiled = Compilation.isNeededFor(parent);
    if (!parent.isFile() || Url.tryParse(specifier) != null)
      return standard.resolve(specifier, parent, isImport);
    // A name with "#" is the package's own, and may have a build for browsers.
    if (isCompiled && !specifier.startsWith("#")) {
      Resolution own = trySources(ownSources, specifier, parent, isImport);
      if (own != null) return own;
    }
    try {
      return standard.resolve(specifier, parent, isImport);
    } catch (ResolveException e) {
      boolean mayNameSource =
          (isCompiled || !Paths.isInNodeModules(parent))
              && !NodeLibrary.isBuiltIntoNode(specifier)
              && (Resolvers.isAbsence(e) || !specifier.startsWith("."))
              && ProjectRules.isAboutTheImport(e);
      Resolution found = mayNameSource ? trySources(allSources, specifier, parent, isImport) : null;
      if (found == null) throw e;
      return found;
    }
  }

  private @Nullable Resolution trySources(
      ImportSearch sources, String specifier, Url parent, boolean isImport) {
    try {
      Url file = sources.resolve(specifier, parent, isImport).url();
      // A bundler does not tell a file's format as Node.js does.
      return standard.resolve(file.toString(), parent, true);
    } catch (ResolveException e) {
      // A broken tsconfig is reported when a file is compiled under it.
      if (e.code() == IO_FAILURE) throw e;
      return null;
    }
  }
}
