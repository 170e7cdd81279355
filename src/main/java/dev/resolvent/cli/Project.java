package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.batch.Dialect;
import dev.resolvent.batch.Session;
import dev.resolvent.batch.Setup;
import dev.resolvent.cli.project.SourceFiles;
import dev.resolvent.cli.terminal.PathNames;
import dev.resolvent.cli.terminal.Progress;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the commands for whole projects share: the files that the operands stand for, the host, and
 * the rules for each kind of import.
 */
final class Project {
  private final Invocation invocation;
  private final Session session;
  private final Terminal terminal;
  private final Requests requests;
  private final Dialect dialect;
  private final JsonObject options;
  private final List<Url> directories = new ArrayList<>();
  private final List<Url> files = new ArrayList<>();
  private final List<Url> entries = new ArrayList<>();
  private final Setup setup;

  /**
   * {@code algorithm} is a value of {@code --algorithm}: the one given, or the command's default.
   */
  Project(
      Invocation invocation,
      String algorithm,
      Session session,
      Terminal terminal,
      Url workingDirectory) {
    this.invocation = invocation;
    this.session = session;
    this.terminal = terminal;
    this.requests = new Requests(workingDirectory);
    Dialect named = algorithm.equals("node") ? Dialect.NODE_ESM : Dialect.named(algorithm);
    if (named == null) {
      throw new ResolveException(
          INVALID_REQUEST,
          "Unknown algorithm " + Text.quoted(algorithm) + "; choose from node, " + Dialect.names());
    }
    this.dialect = named;
    JsonObject given = requests.options(invocation, dialect.id());
    // In a browser, a name such as "buffer" can only be a package.
    boolean needsBuiltins =
        invocation.command() != Command.IMPORTMAP
            && dialect == Dialect.BUNDLER
            && given.get("builtinModules") == null;
    this.options = needsBuiltins ? with(given, "builtinModules", JsonLiteral.TRUE) : given;
    for (String operand : invocation.operands().isEmpty() ? List.of(".") : invocation.operands())
      add(operand);
    this.setup = setUp(dialect, options);
    for (Url file : files) {
      if (file.isFile() && !host().exists(file)) {
        throw new ResolveException(
            INVALID_REQUEST,
            "There is no file or directory at " + new PathNames(workingDirectory).of(file));
      }
    }
  }

  private void add(String operand) {
    Url place = locate(operand);
    if (!place.isFile() || !place.isDirectory() || !place.toPath().toFile().isDirectory()) {
      files.add(place);
      entries.add(place);
      return;
    }
    directories.add(place);
    for (Url file : SourceFiles.beneath(place))
      entries.add(requests.asKnownTo(dialect, options, file));
  }

  /** The URL by which the rules know what the user has named. */
  Url locate(String pathOrUrl) {
    return requests.asKnownTo(dialect, options, requests.place(pathOrUrl));
  }

  /** Whether the user has said which platform the project is bundled for. */
  boolean hasChosenPlatform() {
    return invocation.has(Flag.PRESET) || invocation.has(Flag.OPTIONS);
  }

  /** The files that were named, and the sources in the directories that were named. */
  List<Url> entries() {
    return entries;
  }

  /** The directories that were named. */
  List<Url> directories() {
    return directories;
  }

  Dialect dialect() {
    return dialect;
  }

  /** The batch options that the flags stand for. */
  JsonObject options() {
    return options;
  }

  Host host() {
    return setup.host();
  }

  /** A builder with the rules for each kind of import, which shows its progress on a terminal. */
  ModuleGraph.Builder graphBuilder() {
    return graphBuilder(setup.algorithm());
  }

  ModuleGraph.Builder graphBuilder(Algorithm forImports) {
    ModuleGraph.Builder builder = ModuleGraph.builder(forImports).progress(new Progress(terminal));
    if (invocation.value(Flag.ALGORITHM, "").equals("node")) {
      builder.requires(setUp(Dialect.NODE_CJS, options).algorithm());
    } else if (dialect == Dialect.BUNDLER) {
      builder
          .requires(setUp(dialect, forRequire(options)).algorithm())
          .typeImports(typeScript(false));
    }
    // A thread that waits for a server uses no core.
    if (dialect == Dialect.JSPM) builder.threads(16);
    return builder;
  }

  /** TypeScript's rules, with the tsconfig that the bundler's rules use. */
  Algorithm typeScript(boolean forRequire) {
    String tsconfig = options.string("tsconfig");
    boolean isNamed = tsconfig != null && !tsconfig.equals("auto");
    JsonObject chosen =
        forRequire ? with(JsonObject.EMPTY, "mode", JsonValue.of("require")) : JsonObject.EMPTY;
    JsonValue yarnProject = options.get("pnp");
    if (yarnProject != null) chosen = with(chosen, "pnp", yarnProject);
    return setUp(
            Dialect.TYPESCRIPT, isNamed ? with(chosen, "tsconfig", JsonValue.of(tsconfig)) : chosen)
        .algorithm();
  }

  /** A bundler matches the condition "require" in place of "import" for a call of require. */
  static JsonObject forRequire(JsonObject options) {
    String preset = requireNonNullElse(options.string("preset"), "none");
    List<JsonValue> given =
        options.get("conditionNames") instanceof JsonArray list
            ? list.items()
            : List.of(new JsonString("..."));
    List<JsonValue> conditions = new ArrayList<>(List.of(new JsonString("require")));
    for (JsonValue condition : given) {
      String name = condition instanceof JsonString string ? string.value() : "";
      if (!name.equals("...") && !name.equals("import")) conditions.add(condition);
      if (name.equals("...") && !preset.equals("none")) {
        conditions.addAll(List.of(new JsonString(preset), new JsonString("module")));
      }
    }
    return with(options, "conditionNames", new JsonArray(conditions));
  }

  /** Sets rules up as {@code batch} would for a request from the first entry. */
  synchronized Setup setUp(Dialect rules, JsonObject withOptions) {
    Map<String, JsonValue> request = new LinkedHashMap<>();
    request.put("algorithm", new JsonString(rules.id()));
    request.put("specifier", new JsonString("."));
    request.put(
        "parent", new JsonString((entries.isEmpty() ? directories : entries).get(0).toString()));
    request.put("options", withOptions);
    return session.read(JsonObject.of(request)).setup();
  }

  static JsonObject with(JsonObject object, String name, JsonValue value) {
    Map<String, JsonValue> members = object.toMap();
    members.put(name, value);
    return JsonObject.of(members);
  }
}
