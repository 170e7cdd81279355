package dev.resolvent.typescript.config;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the tsconfig for an import in one of four ways, and reports its warnings. */
public abstract class ChooseConfig extends ConfigFrame<Optional<ConfigChoice>> {
  static final String USUAL_NAME = "tsconfig.json";

  ChooseConfig(ConfigLoader loader) {
    super(loader);
  }

  /** Loads a file that must exist. As for {@code tsc -p}, it may be given by its directory. */
  public static ChooseConfig named(Url file, boolean followsReferences, ConfigLoader loader) {
    return new Named(file, followsReferences, loader);
  }

  /**
   * Like {@link #named}, but a referenced project takes over for an importer in its directory, as
   * bundlers let it.
   */
  public static ChooseConfig namedOrReferenced(Url file, Url importer, ConfigLoader loader) {
    return new FindReferenced(file, importer, loader);
  }

  /** Loads the tsconfig.json beside a file or nearest above it, if there is one. */
  public static ChooseConfig nearest(Url file, ConfigLoader loader) {
    return new Nearest(file, loader);
  }

  /** Loads the config that owns a file, if there is any config above it. */
  public static ChooseConfig owning(Url file, ConfigLoader loader) {
    return new FindOwner(file, loader);
  }

  final Move choose(TsProject project, Supplier<String> reason) {
    return conclude(new ConfigChoice(project.checked(), reason, null));
  }

  final Move chooseWithReferences(TsProject project, Supplier<String> reason) {
    boolean leadsToSources =
        !project.checked().options().flag(Option.DISABLE_SOURCE_REDIRECT, false);
    if (!leadsToSources || project.references().isEmpty()) return choose(project, reason);
    return loadReferences(
        project,
        graph -> {
          graph.warnings().forEach(this::warn);
          return conclude(new ConfigChoice(project, reason, graph.hasOutputs() ? graph : null));
        });
  }

  private Move conclude(ConfigChoice choice) {
    for (String warning : choice.project().warnings()) warn(warning);
    note(choice::describe);
    return finish(Optional.of(choice));
  }

  static class Named extends ChooseConfig {
    private final Url place;
    private final boolean followsReferences;

    Named(Url place, boolean followsReferences, ConfigLoader loader) {
      super(loader);
      this.place = place;
      this.followsReferences = followsReferences;
    }

    @Override
    protected Move start() {
      if (!place.hasRootedPath()) throw missing();
      Url file = FilePaths.canonical(place);
      if (file.toString().endsWith(".json")) return loadProject(file, this::accept);
      Url inside = file.asDirectory().resolve(USUAL_NAME);
      if (file.isDirectory()) return loadProject(inside, this::accept);
      return loadProject(
          file, project -> project.isFound() ? accept(project) : loadProject(inside, this::accept));
    }

    private Move accept(Outcome<TsProject> project) {
      if (!project.isFound()) throw missing();
      return take(project.value());
    }

    Move take(TsProject given) {
      Supplier<String> reason = () -> "it was given";
      return followsReferences ? chooseWithReferences(given, reason) : choose(given, reason);
    }

    private ResolveException missing() {
      return new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "Cannot read the tsconfig " + place + ": the host has no such file");
    }

    @Override
    protected String rule() {
      return "tsconfig";
    }
  }

  private static final class Nearest extends ChooseConfig {
    private final Url file;

    Nearest(Url file, ConfigLoader loader) {
      super(loader);
      this.file = file;
    }

    @Override
    protected Move start() {
      return lookIn(file.hasRootedPath() ? FilePaths.canonical(file.directory()) : null);
    }

    private Move lookIn(@Nullable Url directory) {
      if (directory == null) return finish(Optional.empty());
      return loadProject(
          directory.resolve(USUAL_NAME),
          project ->
              project.isFound()
                  ? choose(project.value(), () -> "it is the nearest")
                  : lookIn(directory.parent()));
    }

    @Override
    protected String rule() {
      return "nearest tsconfig";
    }
  }
}
