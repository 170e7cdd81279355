package dev.resolvent.cli;

import dev.resolvent.batch.Dialect;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Works out what the real tools would know about the module that {@code --from} names. */
final class Importers {
  private final Host disk;

  Importers(Host disk) {
    this.disk = disk;
  }

  /**
   * The URL by which an algorithm's own tool knows a module. Most go by its real path, and under
   * pnpm, a package's dependencies can only be seen from there.
   */
  Url asKnownTo(Dialect dialect, JsonObject options, Url module) {
    boolean followsLinks =
        switch (dialect) {
          case BARE, BARE_ADDON, JSPM -> true;
          case NODE_ESM, NODE_CJS -> options.get("preserveSymlinks") == null;
          case TYPESCRIPT -> Paths.isInNodeModules(module) && !preservesSymlinks(options, module);
          case BUNDLER -> options.get("symlinks") != JsonLiteral.FALSE;
          case IMPORT_MAP, JK -> false;
        };
    return followsLinks ? realPath(module) : module;
  }

  /** The module need not exist, and then the nearest directory that does has its links followed. */
  Url realPath(Url module) {
    if (!module.isFile()) return module;
    Url file = module.withoutQueryAndFragment();
    for (Url existing = file; existing != null; existing = existing.parent()) {
      if (!disk.exists(existing)) continue;
      Url real = disk.realPath(existing);
      if (real.equals(existing)) break;
      return existing.equals(file)
          ? real
          : FilePaths.sibling(real, file.toString().substring(existing.length()));
    }
    return module;
  }

  private boolean preservesSymlinks(JsonObject options, Url module) {
    ConfigLoader loader = new ConfigLoader(CompilerOptions.NONE);
    String named = options.string("tsconfig");
    ChooseConfig choice =
        named == null
            ? ChooseConfig.owning(module, loader)
            : ChooseConfig.named(Url.parse(named), false, loader);
    return Resolver.run(TaskMachine.of(module, choice, found -> found), disk)
        .filter(found -> found.project().options().flag(Option.PRESERVE_SYMLINKS, false))
        .isPresent();
  }

  /** The rules that Node.js uses for a module's imports, which follow from its format. */
  Dialect nodeRulesFor(Url module) {
    String extension = FilePaths.extension(module);
    PackageFile scope = nearestManifest(module);
    // A package's type does not reach into a node_modules beneath it.
    boolean applies =
        scope != null
            && !("/" + FilePaths.relative(scope.directory(), module)).contains("/node_modules/");
    String type = scope != null && applies ? scope.manifest().string("type") : null;
    // Node.js cannot run a file such as "a.jsx", so that goes by its package as "a.js" does.
    Format format = Formats.of(extension, type);
    if (format != Format.MODULE && format != Format.COMMONJS) format = Formats.of(".js", type);
    boolean isModule =
        format == Format.MODULE || (format != Format.COMMONJS && hasModuleSyntax(module));
    return isModule ? Dialect.NODE_ESM : Dialect.NODE_CJS;
  }

  /** Where no {@code type} decides, Node.js reads the source. */
  private boolean hasModuleSyntax(Url module) {
    byte[] source = module.isDirectory() ? null : disk.read(module, SizeLimit.SOURCE);
    return source != null && ImportScanner.scan(module.name(), source).hasModuleSyntax();
  }

  /** The package.json nearest above a module, or null. */
  @Nullable PackageFile nearestManifest(Url from) {
    for (Url directory = from.isFile() ? from.directory() : null;
        directory != null;
        directory = directory.parent()) {
      Url url = PackageFile.urlIn(directory);
      Manifest manifest = disk.manifest(url);
      if (manifest != null) return new PackageFile(url, manifest);
    }
    return null;
  }
}
