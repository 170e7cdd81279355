package dev.resolvent.typescript.options;

import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Infers the mode of an import declaration from its file, and has the rules for each mode. */
public final class Modes {
  private final ModeRules withoutMode;
  private final ModeRules forImport;
  private final ModeRules forRequire;
  private final boolean followsNode;
  private final boolean modeMatters;
  private final boolean emitsByPackage;
  private final @Nullable ImportMode emitted;

  Modes(CompilerOptions options, CompilerVersion version) {
    withoutMode = ModeRules.of(options, version, null);
    forImport = ModeRules.of(options, version, ImportMode.IMPORT);
    forRequire = ModeRules.of(options, version, ImportMode.REQUIRE);
    followsNode = options.strategy(version).followsNode();
    modeMatters = withoutMode.readsExports() || withoutMode.readsImports();
    String kind = options.moduleKind(version);
    emitsByPackage = kind.startsWith("node");
    boolean emitsRequire =
        kind.equals("commonjs")
            || (emitsByPackage && version.has(RuleChange.NODE_MODULE_KIND_IMPLIES_REQUIRE));
    if (emitsRequire) emitted = ImportMode.REQUIRE;
    else emitted = kind.startsWith("es") || kind.equals("preserve") ? ImportMode.IMPORT : null;
  }

  public ModeRules rules(@Nullable ImportMode mode) {
    if (mode == null) return withoutMode;
    return mode == ImportMode.IMPORT ? forImport : forRequire;
  }

  /** Whether {@link #infer} needs the {@code type} of the importing file's package. */
  public boolean needsPackageType(Url directory, String extension) {
    return modeMatters
        && Extensions.dependsOnPackage(extension)
        && (followsNode || Paths.isInNodeModules(directory));
  }

  /** The mode of a file's imports, or null where tsc gives them none. */
  public @Nullable ImportMode infer(Url directory, String extension, @Nullable String packageType) {
    if (!modeMatters) return null;
    if (Extensions.isModule(extension) || "module".equals(packageType)) return ImportMode.IMPORT;
    if (Extensions.isCommonJs(extension) || "commonjs".equals(packageType))
      return ImportMode.REQUIRE;
    return emitsByPackage && needsPackageType(directory, extension) ? ImportMode.REQUIRE : emitted;
  }
}
