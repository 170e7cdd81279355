package dev.resolvent.typescript;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.config.ConfigChoice;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.ImportMode;
import dev.resolvent.typescript.options.ModeRules;
import dev.resolvent.typescript.options.Modes;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.packages.NearestPackage;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.search.FoundFile;
import dev.resolvent.typescript.search.Search;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One import from start to end: the options, the mode, the search, and the result's format. */
final class ResolveImport extends Finder<Resolution> {
  private final String specifier;
  private final Url parent;
  private final TypeScriptSettings options;

  ResolveImport(String specifier, Url parent, TypeScriptSettings options) {
    this.specifier = specifier;
    this.parent = parent;
    this.options = options;
  }

  /** The extension that decides the mode. A directory stands for a ".ts" file in it. */
  static String extensionOf(Url parent) {
    return parent.isDirectory() ? ".ts" : Extensions.of(parent);
  }

  private Url directory() {
    return FilePaths.canonical(parent.directory());
  }

  @Override
  protected Move start() {
    if (!parent.hasRootedPath()) throw inNoDirectory();
    if (options.version() != null) return chooseConfig(options.version());
    return call(new FindVersion(directory()), this::chooseConfig);
  }

  private Move chooseConfig(CompilerVersion version) {
    ConfigChoice loaded = options.loaded();
    if (loaded != null) loaded.project().warnings().forEach(this::warn);
    if (options.configFor() == null) return chooseMode(options.settings().under(version), loaded);
    return call(
        options.configFor().apply(parent, version), tsconfig -> configure(version, tsconfig));
  }

  private Move configure(CompilerVersion version, Optional<ConfigChoice> tsconfig) {
    if (tsconfig.isEmpty()) return chooseMode(options.settings().under(version), null);
    return chooseMode(tsconfig.get().project().settings(version), tsconfig.get());
  }

  private Move chooseMode(Settings settings, @Nullable ConfigChoice tsconfig) {
    settings.warnings().forEach(this::warn);
    Resolution declared = options.ambient().exact(specifier);
    if (declared != null) return found(declared);
    if (options.mode() != null) return search(settings, tsconfig, options.mode());

    Modes modes = settings.modes();
    String extension = extensionOf(parent);
    if (!modes.needsPackageType(directory(), extension)) {
      return search(settings, tsconfig, modes.infer(directory(), extension, null));
    }
    return call(
        new NearestPackage(directory(), settings.version(), "mode of the importing file"),
        scope ->
            search(
                settings,
                tsconfig,
                modes.infer(directory(), extension, NearestPackage.typeOf(scope))));
  }

  private Move search(
      Settings settings, @Nullable ConfigChoice tsconfig, @Nullable ImportMode mode) {
    ModeRules rules = settings.modes().rules(mode);
    Search search =
        Search.forModule(settings, rules, tsconfig == null ? null : tsconfig.references());
    return call(
        new NamedRule<>(rules.label(), search.start(specifier, directory())),
        file -> file.isFound() ? accept(settings, file.value()) : giveUp(settings, rules, file));
  }

  private Move accept(Settings settings, FoundFile file) {
    Resolution declared = options.ambient().wildcard(specifier);
    if (declared != null && !AmbientModules.isReadByCompiler(file, parent, settings))
      return found(declared);
    if (!settings.strategy().followsNode()) return found(Formats.describe(file.url()));
    return call(
        new NearestPackage(file.url().directory(), settings.version(), "format of the result"),
        owner -> describe(file.url(), owner));
  }

  private Move describe(Url file, Optional<PackageFile> owner) {
    Format format = Formats.of(file);
    if (Extensions.dependsOnPackage(Extensions.of(file))) {
      format = "module".equals(NearestPackage.typeOf(owner)) ? Format.MODULE : Format.COMMONJS;
    }
    return found(Resolution.of(file, format, owner.map(PackageFile::directory).orElse(null)));
  }

  private Move giveUp(Settings settings, ModeRules rules, Outcome<FoundFile> search) {
    Resolution declared = options.ambient().wildcard(specifier);
    if (declared != null) return found(declared);
    if (rules.needsFullPaths() && Paths.isPath(specifier) && Extensions.of(specifier).isEmpty()) {
      advise(
          () ->
              "In import mode, "
                  + settings.strategy()
                  + " needs the extension of the compiled file, such as '.js', and loads no directory.");
    } else if (specifier.endsWith(".json") && !settings.resolvesJson()) {
      advise(() -> "A JSON file is found only with \"resolveJsonModule\".");
    }
    return finish(search.failure());
  }

  private ResolveException inNoDirectory() {
    return new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Cannot resolve "
            + Text.quoted(specifier)
            + " from "
            + Text.quoted(parent.toString())
            + ", which is in no directory");
  }
}
