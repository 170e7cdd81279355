package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.batch.Batch;
import dev.resolvent.batch.Dialect;
import dev.resolvent.batch.Job;
import dev.resolvent.batch.ProcessContext;
import dev.resolvent.batch.Responses;
import dev.resolvent.batch.Session;
import dev.resolvent.batch.SubpathRequests;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Advice;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.machine.stack.Wording;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.project.Project;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Runs one command line. */
final class Cli {
  private static final int SUCCEEDED = 0;
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  /** What a shell reports for a program that SIGPIPE has ended. */
  private static final int CLOSED_PIPE = 141;

  private final InputStream in;
  private final Terminal terminal;
  private final Url workingDirectory;
  private final Printer printer;
  private Command command = Command.RESOLVE;
  private final Map<String, String> environment;

  Cli(InputStream in, Terminal terminal, String workingDirectory, Map<String, String> environment) {
    this.in = in;
    this.environment = environment;
    this.terminal = terminal;
    // Not by way of a Path, which the JVM's locale may be unable to make.
    String slashed = workingDirectory.replace(File.separatorChar, '/');
    this.workingDirectory =
        Url.parse("file:///")
            .resolve(
                PercentEncoding.FILE_PATH.encode(slashed.startsWith("/") ? slashed : "/" + slashed))
            .asDirectory();
    this.printer = new Printer(terminal, this.workingDirectory);
  }

  /** Returns the exit code. */
  int run(String... arguments) {
    boolean json = false;
    try {
      Invocation invocation = PlainArguments.parse(arguments);
      if (invocation == null) invocation = Usage.parse(arguments, terminal);
      if (invocation == null) return SUCCEEDED;
      json = invocation.has(Flag.JSON);
      command = invocation.command();
      try (Session session = sessionFor(invocation)) {
        return execute(invocation, session);
      }
    } catch (IOException | UncheckedIOException e) {
      if (Terminal.isClosedPipe(e)) return CLOSED_PIPE;
      printer.error(
          new ResolveException(
              IO_FAILURE, "Cannot use standard input or output: " + e.getMessage()));
      return FAILED;
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(Responses.coded(e), json);
    }
  }

  /** A command for a whole project leaves the lockfile to its {@link Project}. */
  private Session sessionFor(Invocation invocation) {
    ProcessContext process = new ProcessContext(environment, terminal);
    if (!invocation.has(Flag.LOCKED) || command.operands != Command.Operands.SPECIFIER)
      return new Session(process);
    return new Session(
        process,
        disk -> {
          Url from = new Requests(disk, workingDirectory).place(invocation.value(Flag.FROM, "."));
          return LockedFlags.options(invocation, process)
              .open(disk, from.isFile() ? from.directory() : workingDirectory);
        });
  }

  private int execute(Invocation invocation, Session session) throws IOException {
    Requests requests = new Requests(session.disk(), workingDirectory);
    if (command == Command.COMPLETION) {
      terminal.println(Usage.completionScript());
      return SUCCEEDED;
    }
    if (command == Command.BATCH) {
      Batch.run(in, terminal.out(), session::respond);
      return SUCCEEDED;
    }
    if (invocation.command().operands != Command.Operands.SPECIFIER)
      return inspect(invocation, requests, session) ? SUCCEEDED : FAILED;

    Locales.checkArgument(invocation.specifier());
    if (invocation.has(Flag.PATH) && invocation.has(Flag.JSON))
      throw new ResolveException(INVALID_REQUEST, "--path cannot be given with --json");
    String given = invocation.value(Flag.ALGORITHM, "");
    if (given.equals(ProjectFlags.OWN_RULES)) {
      ProjectFlags flags = new ProjectFlags(invocation, given, requests, session);
      Url parent = flags.locate(invocation.value(Flag.FROM, "."));
      try (Project project = flags.builder(workingDirectory).open()) {
        return show(
            invocation, session, given, parent, project.trace(invocation.specifier(), parent));
      }
    }
    JsonObject request = requests.of(invocation);
    if (!Session.needsMachine(request)) return lookUpSubpath(request, invocation.has(Flag.JSON));
    Job job = session.read(request);
    String algorithm = requireNonNull(request.string("algorithm"));
    // An addon has a result for each host, and a resolver would stop at the first.
    Trace trace =
        isAddon(algorithm)
            ? Trace.of(job.start(), job.setup().host())
            : job.resolver().trace(job.specifier(), job.parent());
    return show(invocation, session, algorithm, job.parent(), trace);
  }

  private static boolean isAddon(String algorithm) {
    return algorithm.equals(Dialect.BARE_ADDON.id());
  }

  private int show(
      Invocation invocation, Session session, String algorithm, Url parent, Trace trace) {
    boolean json = invocation.has(Flag.JSON);
    boolean asPath = invocation.has(Flag.PATH);
    ResolveException error = trace.error().orElse(null);
    if (error != null && algorithm.equals(Dialect.BARE.id()))
      error = withAdvice(error, invocation, session.disk(), parent);
    if (invocation.command() == Command.EXPLAIN) {
      if (json) terminal.println(Responses.of(trace, false).toString());
      else printer.explanation(algorithm, invocation.specifier(), parent, trace, error, asPath);
      return error != null ? FAILED : SUCCEEDED;
    }
    if (error != null) return fail(error, json);
    Resolution found = trace.resolution().orElseThrow();
    printer.warnings(trace.warnings());
    if (json) terminal.println(Responses.of(found).toString());
    else if (isAddon(algorithm))
      trace.found().forEach(url -> terminal.println(printer.result(url, asPath)));
    else terminal.println(printer.result(found.url(), asPath));
    return SUCCEEDED;
  }

  /** Runs a command for a whole project, and returns whether it has succeeded. */
  private boolean inspect(Invocation invocation, Requests requests, Session session) {
    if (command == Command.PACK)
      return new PackCommand(invocation, requests, session, terminal, workingDirectory).run();
    String usual =
        command == Command.IMPORTMAP
            ? ImportMapCommand.defaultAlgorithm(invocation)
            : command.defaultAlgorithm();
    ProjectFlags flags =
        new ProjectFlags(invocation, invocation.value(Flag.ALGORITHM, usual), requests, session);
    return switch (command) {
      case CHECK ->
          CheckCommand.run(
              invocation,
              flags.withEntries(workingDirectory, terminal),
              terminal,
              workingDirectory,
              environment);
      case GRAPH ->
          new GraphCommand(invocation, flags, terminal, workingDirectory, environment).run();
      default -> ImportMapCommand.run(invocation, flags, terminal, workingDirectory);
    };
  }

  /** Adds what only the command line can say about Bare's rules, since it is about a flag. */
  private ResolveException withAdvice(
      ResolveException error, Invocation invocation, Host disk, Url parent) {
    Url builtin = Builtins.OF_NODE.find(invocation.specifier());
    String advice;
    if (builtin != null) {
      advice =
          "Bare has no built-in modules unless they are named; add --builtins "
              + builtin.path()
              + ", or use --algorithm node.";
    } else if (!invocation.has(Flag.ALGORITHM)
        && projectFinds(invocation.specifier(), disk, parent)) {
      advice = "These are Bare's rules; the project's own find it, with --algorithm project.";
    } else {
      return error;
    }
    if (error instanceof NotFoundException notFound)
      return notFound.revise(search -> search.advising(Advice.saying(advice)));
    Wording wording = Wording.of(error).advising(advice);
    return new LazyException(error.code(), () -> wording);
  }

  private boolean projectFinds(String specifier, Host disk, Url parent) {
    try (Project project = Project.builder(disk, workingDirectory).open()) {
      return parent.isFile() && project.trace(specifier, parent).resolution().isPresent();
    } catch (ResolveException cannotTell) {
      return false;
    }
  }

  private int lookUpSubpath(JsonObject request, boolean json) {
    JsonObject response = SubpathRequests.respond(request);
    String target = response.string("target");
    if (json) terminal.println(response.toString());
    else if (target != null) terminal.println(terminal.styled(Style.PLAIN, target));
    else terminal.printError("The package has no \"" + request.string("algorithm") + "\" field.");
    return target == null ? FAILED : SUCCEEDED;
  }

  private int fail(ResolveException error, boolean json) {
    boolean misused = error.code() == INVALID_REQUEST;
    if (json) {
      terminal.println(Responses.of(error).toString());
    } else if (misused) {
      terminal.printError(terminal.styled(Style.BAD, String.valueOf(error.getMessage())));
      terminal.printError("See 'resolvent --help' or 'resolvent " + command.id() + " --help'.");
    } else {
      printer.error(error);
    }
    return misused ? BAD_USAGE : FAILED;
  }
}
