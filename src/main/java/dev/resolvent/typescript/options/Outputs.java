package dev.resolvent.typescript.options;

import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a project's compiled files go, and where their sources are.
 *
 * @param directories {@code declarationDir} and {@code outDir}, as far as they are set
 * @param sourceRoot the directory that they mirror, or null if it must be guessed
 * @param tsconfig the project's tsconfig, if it has one
 */
public record Outputs(List<Url> directories, @Nullable Url sourceRoot, @Nullable Url tsconfig) {
  static Outputs of(CompilerOptions options, @Nullable Url tsconfig, CompilerVersion version) {
    Url home = tsconfig == null ? null : tsconfig.directory();
    Set<Url> directories = new LinkedHashSet<>(options.directories(Option.DECLARATION_DIR, home));
    directories.addAll(options.directories(Option.OUT_DIR, home));
    Url sourceRoot = options.directory(Option.ROOT_DIR, home);
    boolean mirrorsHome = version.isAtLeast(6) || options.flag(Option.COMPOSITE, false);
    if (sourceRoot == null && mirrorsHome) sourceRoot = home;
    return new Outputs(List.copyOf(directories), sourceRoot, tsconfig);
  }

  /** Whether a file that a package names may be one that this project compiles. */
  public boolean mayProduce(Url file, Url packageDirectory) {
    return !directories.isEmpty()
        && !Paths.isInNodeModules(file)
        && (tsconfig == null || tsconfig.isWithin(packageDirectory));
  }
}
