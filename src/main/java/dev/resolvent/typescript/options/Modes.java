package dev.resolvent.typescript.options;

import dev.resolvent.typescript.Mode;
import dev.resolvent.typescript.Strategy;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Infers the mode of an import declaration from its file, and has the rules for each mode. */
public final class Modes {
  private final Rules withoutMode;
  private final Rules forImport;
  private final Rules forRequire;
  private final boolean followsNode;
  private final boolean modeMatters;
  private final boolean emitsByPackage;
  private final @Nullable Mode emitted;

  Modes(CompilerOptions options, Strategy strategy) {
    withoutMode = Rules.of(options, strategy, null);
    forImport = Rules.of(options, strategy, Mode.IMPORT);
    forRequire = Rules.of(options, strategy, Mode.REQUIRE);
    followsNode = followsNode(strategy);
    modeMatters = withoutMode.readsExports() || withoutMode.readsImports();
    String kind = options.moduleKind();
    emitsByPackage = kind.startsWith("node");
    if (kind.equals("commonjs")) emitted = Mode.REQUIRE;
    else emitted = kind.startsWith("es") || kind.equals("preserve") ? Mode.IMPORT : null;
  }

  /** Whether the strategy tells a file's format from its package, as Node.js does. */
  public static boolean followsNode(Strategy strategy) {
    return strategy == Strategy.NODE16 || strategy == Strategy.NODENEXT;
  }

  public Rules rules(@Nullable Mode mode) {
    if (mode == null) return withoutMode;
    return mode == Mode.IMPORT ? forImport : forRequire;
  }

  /** Whether {@link #infer} needs the {@code type} of the importing file's package. */
  public boolean needsPackageType(Url directory, String extension) {
    return modeMatters
        && Extensions.dependsOnPackage(extension)
        && (followsNode || Paths.isInNodeModules(directory));
  }

  /** The mode of a file's imports, or null where tsc gives them none. */
  public @Nullable Mode infer(Url directory, String extension, @Nullable String packageType) {
    if (!modeMatters) return null;
    if (Extensions.isModule(extension) || "module".equals(packageType)) return Mode.IMPORT;
    if (Extensions.isCommonJs(extension) || "commonjs".equals(packageType)) return Mode.REQUIRE;
    return emitsByPackage && needsPackageType(directory, extension) ? Mode.REQUIRE : emitted;
  }
}
