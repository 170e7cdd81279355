package dev.resolvent.typescript;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.config.Chain;
import dev.resolvent.typescript.config.LoadConfig;
import dev.resolvent.typescript.options.Modes;
import dev.resolvent.typescript.options.Rules;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.packages.PackageScope;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.search.Search;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** One import from start to end: the options, the mode, the search, and the result's format. */
final class ResolveImport extends Frame<ResolveImport.State> {
  enum State {
    START,
    CONFIGURED,
    IMPORTER_SCOPED,
    SEARCHED,
    RESULT_SCOPED
  }

  private final String specifier;
  private final Url parent;
  private final Project project;
  private Settings settings;
  private Url directory;
  private @Nullable LoadConfig loader;
  private @Nullable PackageScope scope;
  private @Nullable Search search;
  private boolean needsFullPaths;

  ResolveImport(String specifier, Url parent, Project project) {
    super(State.START);
    this.specifier = specifier;
    this.parent = parent;
    this.project = project;
    this.settings = project.settings();
    this.directory = parent;
  }

  /** The extension that decides the mode. A directory stands for a ".ts" file in it. */
  static String extensionOf(Url parent) {
    return parent.isDirectory() ? ".ts" : Extensions.of(parent);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> configure();
      case CONFIGURED -> {
        Chain chain = requireNonNull(loader).chain();
        if (chain != null) settings = project.cache().settings(chain);
        yield chooseMode();
      }
      case IMPORTER_SCOPED ->
          search(
              settings.modes().infer(directory, extensionOf(parent), requireNonNull(scope).type()));
      case SEARCHED -> outcome() == Outcome.FOUND ? accept(requireNonNull(search)) : giveUp();
      case RESULT_SCOPED -> describe(requireNonNull(search).found(), requireNonNull(scope).found());
    };
  }

  private Move configure() {
    if (!parent.hasRootedPath()) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER,
          "Cannot resolve "
              + Text.quoted(specifier)
              + " from "
              + Text.quoted(parent.toString())
              + ", which is in no directory");
    }
    directory = FilePaths.canonical(parent.directory());
    for (String warning : project.warnings()) warn(warning);
    if (project.loader() == null) return chooseMode();
    loader = project.loader().apply(directory);
    return call(loader, State.CONFIGURED);
  }

  private Move chooseMode() {
    Resolution declared = project.ambient().exact(specifier);
    if (declared != null) return finish(declared);
    if (project.mode() != null) return search(project.mode());
    String extension = extensionOf(parent);
    if (!settings.modes().needsPackageType(directory, extension)) {
      return search(settings.modes().infer(directory, extension, null));
    }
    scope = new PackageScope(directory);
    return call(new Because("mode of the importing file", scope), State.IMPORTER_SCOPED);
  }

  private Move search(@Nullable Mode mode) {
    Rules rules = settings.modes().rules(mode);
    needsFullPaths = rules.needsFullPaths();
    search = Search.forModule(settings, rules);
    return call(new Because(rules.label(), search.start(specifier, directory)), State.SEARCHED);
  }

  private Move accept(Search finished) {
    Url file = finished.found();
    Resolution declared = project.ambient().wildcard(specifier);
    if (declared != null && !AmbientModules.yieldTo(finished, parent, settings)) {
      return finish(declared);
    }
    if (!Modes.followsNode(settings.strategy())) return describe(file, null);
    scope = new PackageScope(file.directory());
    return call(new Because("format of the result", scope), State.RESULT_SCOPED);
  }

  private Move describe(Url file, @Nullable PackageFile owner) {
    Format format = Formats.of(file);
    if (Modes.followsNode(settings.strategy())
        && Extensions.dependsOnPackage(Extensions.of(file))) {
      boolean isModule = owner != null && "module".equals(owner.manifest().string("type"));
      format = isModule ? Format.MODULE : Format.COMMONJS;
    }
    return finish(Resolution.of(file, format, owner == null ? null : owner.url().directory()));
  }

  private Move giveUp() {
    Resolution declared = project.ambient().wildcard(specifier);
    if (declared != null) return finish(declared);
    if (needsFullPaths && Paths.isPath(specifier) && Extensions.of(specifier).isEmpty()) {
      advise(
          "In import mode, "
              + settings.strategy()
              + " needs the extension of the compiled file, such as '.js', and loads no directory.");
    } else if (specifier.endsWith(".json") && !settings.resolvesJson()) {
      advise("A JSON file is found only with \"resolveJsonModule\".");
    }
    return finish(outcome());
  }
}
