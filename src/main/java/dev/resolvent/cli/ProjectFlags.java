package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.bare.Bare;
import dev.resolvent.batch.BundlerOptions;
import dev.resolvent.batch.Dialect;
import dev.resolvent.batch.Session;
import dev.resolvent.batch.Setup;
import dev.resolvent.cli.terminal.Progress;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Project;
import dev.resolvent.project.ProjectBuilder;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a command line into the project that it describes. */
final class ProjectFlags {
  /** The value of {@code --algorithm} for the rules that a project's own files imply. */
  static final String OWN_RULES = "project";

  /** The options that a project takes by themselves, and not as changes to its bundler. */
  private static final Set<String> OF_THE_PROJECT = Set.of("preset", "pnp", "symlinks");

  private final Invocation invocation;
  private final Requests requests;
  private final Session session;
  private final String algorithm;
  private final Dialect dialect;
  private final JsonObject options;

  /**
   * {@code algorithm} is a value of {@code --algorithm}: the one given, or the command's default.
   */
  ProjectFlags(Invocation invocation, String algorithm, Requests requests, Session session) {
    this.invocation = invocation;
    this.requests = requests;
    this.session = session;
    this.algorithm = algorithm;
    Dialect named =
        algorithm.equals("node")
            ? Dialect.NODE_ESM
            : algorithm.equals(OWN_RULES) ? Dialect.BUNDLER : Dialect.named(algorithm);
    if (named == null)
      throw new ResolveException(
          INVALID_REQUEST,
          "Unknown algorithm " + Text.quoted(algorithm) + "; choose from " + algorithms());
    this.dialect = named;
    this.options = requests.options(invocation, dialect.id());
  }

  static String algorithms() {
    return OWN_RULES + ", node, " + Dialect.names();
  }

  /** The URL by which the rules know what the user has named. */
  Url locate(String pathOrUrl) {
    return requests.asKnownTo(dialect, options, requests.place(pathOrUrl));
  }

  /** A builder with the operands as its entries. */
  ProjectBuilder withEntries(Url workingDirectory, Terminal terminal) {
    List<Url> entries = new ArrayList<>();
    for (String operand : invocation.operands().isEmpty() ? List.of(".") : invocation.operands())
      entries.add(locate(operand));
    ProjectBuilder builder =
        builder(workingDirectory).entries(entries).progress(new Progress(terminal));
    return invocation.has(Flag.LOCKED)
        ? builder.locked(LockedFlags.options(invocation, session.process()))
        : builder;
  }

  ProjectBuilder builder(Url workingDirectory) {
    boolean isForCdn = dialect == Dialect.JSPM && invocation.command() == Command.IMPORTMAP;
    Setup setup = isForCdn ? session.jspmForImportMap(options) : session.setUp(dialect, options);
    ProjectBuilder builder = Project.builder(setup.host(), workingDirectory);
    switch (dialect) {
      case BUNDLER -> chooseBundler(builder);
      case NODE_ESM, NODE_CJS ->
          builder.runtime(
              setup.algorithm(),
              algorithm.equals("node")
                  ? session.setUp(Dialect.NODE_CJS, options).algorithm()
                  : setup.algorithm());
      case BARE -> builder.runtime(AddonFlags.runtime((Bare) setup.algorithm(), invocation));
      // A thread that waits for a server uses no core.
      case JSPM -> builder.rules(setup.algorithm()).threads(16);
      default -> builder.rules(setup.algorithm());
    }
    if (!Requests.followsLinks(dialect, options)) builder.preserveSymlinks();
    Url tsconfig = url("tsconfig");
    if (tsconfig != null) builder.tsconfig(tsconfig);
    Url yarnProject = url("pnp");
    if (yarnProject != null) builder.plugAndPlay(yarnProject);
    if (!dialect.knowsPlugAndPlay() || options.get("pnp") == JsonLiteral.FALSE)
      builder.withoutPlugAndPlay();
    return builder;
  }

  private void chooseBundler(ProjectBuilder builder) {
    if (invocation.has(Flag.PRESET) || invocation.has(Flag.OPTIONS))
      builder.platform(BundlerOptions.presetOf(options));
    if (!OF_THE_PROJECT.containsAll(options.toMap().keySet()))
      builder.bundlerOptions(BundlerOptions.changesOf(options));
  }

  private @Nullable Url url(String option) {
    String text = options.string(option);
    return text == null ? null : Url.tryParse(text);
  }
}
