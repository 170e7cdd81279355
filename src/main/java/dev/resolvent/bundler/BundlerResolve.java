package dev.resolvent.bundler;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.PackageScope;
import dev.resolvent.typescript.config.ConfigChoice;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One import from start to end: its tsconfig, the search, and the result's format. */
final class BundlerResolve extends Finder<Resolution> {
  private final String specifier;
  private final Url parent;
  private final BundlerSettings options;
  private final Set<String> conditions;

  BundlerResolve(String specifier, Url parent, BundlerSettings options, Set<String> conditions) {
    this.specifier = specifier;
    this.parent = parent;
    this.options = options;
    this.conditions = conditions;
  }

  @Override
  protected Move start() {
    if (specifier.isEmpty()) throw invalid("it is empty");
    if (!parent.hasRootedPath()) throw invalid("the importing module lies in no directory");
    // A project's paths are not meant for the packages that it has installed.
    if (options.configFor() == null || Paths.isInNodeModules(parent))
      return search(Optional.empty());
    return call(options.configFor().apply(parent), this::search);
  }

  private Move search(Optional<ConfigChoice> tsconfig) {
    Settings settings =
        tsconfig.isEmpty() ? null : tsconfig.get().project().settings(CompilerVersion.DEFAULT);
    ModuleRequest request =
        ModuleRequest.of(
            specifier,
            FilePaths.canonical(parent.directory()),
            new ImportContext(options, conditions, options.restrictions(), settings));
    return find(ResolveRequest.of(request), this::conclude);
  }

  private Move conclude(SearchResult result) {
    if (result instanceof SearchResult.Refused refused) throw refused.error().get();
    if (result instanceof SearchResult.WithoutFile other) return found(other.resolution());
    SearchResult.Found file = (SearchResult.Found) result;
    if (file.nearest() != null && owns(file.nearest(), file.url()))
      return describe(file, file.nearest());
    return callOnce(
        PackageScope.LENIENT, file.url().directory(), scope -> describe(file, scope.orElse(null)));
  }

  /** A file belongs to the nearest manifest above it, unless a node_modules lies between them. */
  private static boolean owns(PackageFile manifest, Url file) {
    return file.directory().toString().indexOf("/node_modules/", manifest.directory().length() - 1)
            < 0
        && !FilePaths.isNodeModules(manifest.directory());
  }

  private Move describe(SearchResult.Found file, @Nullable PackageFile owner) {
    Format format =
        Formats.of(
            FilePaths.extension(file.url()),
            owner == null ? null : owner.manifest().string("type"));
    Url url = file.suffix().isEmpty() ? file.url() : file.url().resolve(file.suffix());
    return found(Resolution.of(url, format, owner == null ? null : owner.directory()));
  }

  private ResolveException invalid(String why) {
    return new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Cannot resolve " + Text.quoted(specifier) + " from " + parent + ": " + why);
  }
}
