package dev.resolvent.cli;

import dev.resolvent.batch.Dialect;
import dev.resolvent.cli.project.SecondChances;
import dev.resolvent.compose.Algorithms;
import dev.resolvent.driver.Resolver;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.scan.ScannedImport;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules that {@code check} and {@code graph} try on an import that has failed. */
final class ProjectRules implements SecondChances.Rules {
  private static final List<String> OTHER_CONDITIONS =
      List.of(
          "...",
          "development",
          "production",
          "svelte",
          "style",
          "sass",
          "react-native",
          "react-server",
          "worker");

  private final Project project;

  private ProjectRules(Project project) {
    this.project = project;
  }

  /** A builder that raises no false alarms, as far as the project's files can tell. */
  static ModuleGraph.Builder forgivingBuilder(Project project) {
    ModuleGraph.Builder builder = project.graphBuilder();
    return switch (project.dialect()) {
      case BUNDLER ->
          builder.fallback(new SecondChances(project.host(), new ProjectRules(project)));
      case NODE_ESM, NODE_CJS, BARE -> builder.fallback(new ErasedImports(project));
      default -> builder;
    };
  }

  @Override
  public Algorithm bundler(boolean forRequire) {
    return project
        .setUp(
            Dialect.BUNDLER, forRequire ? Project.forRequire(project.options()) : project.options())
        .algorithm();
  }

  /**
   * One project often holds code for browsers, servers and tools. A chosen preset rules that out.
   */
  @Override
  public Algorithm otherPlatforms(List<String> extensions) {
    JsonObject options = project.options();
    if (project.hasChosenPlatform()) return bundler(false);
    options = Project.with(options, "preset", new JsonString("node"));
    options = adding(options, "conditionNames", OTHER_CONDITIONS);
    options = adding(options, "mainFields", List.of("...", "svelte", "style", "react-native"));
    options =
        adding(
            options,
            "extensions",
            Stream.concat(Stream.of("...", ".node"), extensions.stream()).toList());
    return Algorithms.fallBack(
        project.setUp(Dialect.BUNDLER, options).algorithm(),
        project.setUp(Dialect.BUNDLER, Project.forRequire(options)).algorithm());
  }

  private static JsonObject adding(JsonObject options, String name, List<String> values) {
    return options.get(name) != null ? options : Project.with(options, name, JsonValue.of(values));
  }

  @Override
  public Algorithm typeScript(boolean forRequire) {
    return project.typeScript(forRequire);
  }

  /** A runtime never sees a type-only import, so it is enough that TypeScript can resolve it. */
  private static final class ErasedImports implements Function<ImportEdge, Optional<Resolution>> {
    private final Project project;

    ErasedImports(Project project) {
      this.project = project;
    }

    @Override
    public Optional<Resolution> apply(ImportEdge edge) {
      if (!edge.source().isTypeOnly()) return Optional.empty();
      Algorithm types = project.typeScript(edge.source().kind() == ScannedImport.Kind.REQUIRE);
      return Resolver.of(types, project.host())
          .tryResolve(edge.source().specifier(), edge.importer());
    }
  }
}
