package dev.resolvent.project.model;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Works out what the real tools would know about an importing module. */
public final class Importers {
  private final Host disk;

  public Importers(Host disk) {
    this.disk = disk;
  }

  /**
   * Most tools know a module by its real path. Under pnpm, its dependencies can only be seen from
   * there.
   */
  public Url realPath(Url module) {
    return new ProjectFiles(disk).realPath(module);
  }

  /**
   * TypeScript follows only the links into packages. {@code tsconfig} is null for the one that owns
   * the module.
   */
  public Url asKnownToTypeScript(Url module, @Nullable String tsconfig) {
    return Paths.isInNodeModules(module) && !preservesSymlinks(tsconfig, module)
        ? realPath(module)
        : module;
  }

  private boolean preservesSymlinks(@Nullable String named, Url module) {
    ConfigLoader loader = new ConfigLoader(CompilerOptions.NONE);

    ChooseConfig choice =
        named == null
            ? ChooseConfig.owning(module, loader)
            : ChooseConfig.named(Url.parse(named), false, loader);
    return Resolver.run(TaskMachine.of(module, choice, found -> found), disk)
        .filter(found -> found.project().options().flag(Option.PRESERVE_SYMLINKS, false))
        .isPresent();
  }

  /** Whether Node.js loads a module as an ECMAScript module, and so resolves its imports as one. */
  public boolean isEsModule(Url module) {
    String extension = FilePaths.extension(module);
    PackageFile scope = nearestManifest(module);
    // A package's type does not reach into a node_modules beneath it.
    String type =
        scope == null
                || ("/" + FilePaths.relative(scope.directory(), module)).contains("/node_modules/")
            ? null
            : scope.manifest().string("type");
    // Node.js cannot run a file such as "a.jsx", so it is taken to have the format that "a.js"
    // would.
    Format format = Formats.of(extension, type);
    if (format != Format.MODULE && format != Format.COMMONJS) format = Formats.of(".js", type);
    return format == Format.MODULE || (format != Format.COMMONJS && hasModuleSyntax(module));
  }

  /** Where no {@code type} decides, Node.js reads the source. */
  private boolean hasModuleSyntax(Url module) {
    byte[] source = module.isDirectory() ? null : disk.read(module, SizeLimit.SOURCE);
    return source != null && ImportScanner.scan(module.name(), source).hasModuleSyntax();
  }

  /** The package.json nearest above a module, or null. */
  public @Nullable PackageFile nearestManifest(Url from) {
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
