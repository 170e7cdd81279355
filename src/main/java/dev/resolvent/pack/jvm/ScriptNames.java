package dev.resolvent.pack.jvm;

import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Set;

/** Tells by its name whether GraalJS can run a file. */
final class ScriptNames {
  private static final Set<String> JAVASCRIPT = Set.of(".js", ".mjs", ".cjs");

  private ScriptNames() {}

  static boolean isRunnable(Url file) {
    return JAVASCRIPT.contains(FilePaths.extension(file))
        || (Compilation.isNeededFor(file) && !Extensions.isDeclaration(file.name()));
  }
}
