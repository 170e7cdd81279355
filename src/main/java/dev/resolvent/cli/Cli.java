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
import dev.resolvent.cli.terminal.PathNames;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.cli.terminal.Terminal.Style;
import dev.resolvent.driver.Trace;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Advice;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Runs one command line. */
final class Cli {
  private static final int RESOLVED = 0;
  private static final int NOT_RESOLVED = 1;
  private static final int BAD_USAGE = 2;

  /** What a shell reports for a program that SIGPIPE has ended. */
  private static final int CLOSED_PIPE = 141;

  private final InputStream in;
  private final Terminal terminal;
  private final Url workingDirectory;
  private final Printer printer;
  private Command command = Command.RESOLVE;
  private final Session session;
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
    this.session = new Session(new ProcessContext(environment, terminal));
  }

  /** Returns the exit code. */
  int run(String... arguments) {
    boolean json = false;
    try {
      Invocation invocation = PlainArguments.parse(arguments);
      if (invocation == null) invocation = Usage.parse(arguments, terminal);
      if (invocation == null) return RESOLVED;
      json = invocation.has(Flag.JSON);
      command = invocation.command();
      return execute(invocation);
    } catch (IOException | UncheckedIOException e) {
      if (Terminal.isClosedPipe(e)) return CLOSED_PIPE;
      printer.error(
          new ResolveException(
              IO_FAILURE, "Cannot use standard input or output: " + e.getMessage()));
      return NOT_RESOLVED;
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(Responses.coded(e), json);
    }
  }

  private int execute(Invocation invocation) throws IOException {
    if (invocation.command() == Command.BATCH) {
      Batch.run(in, terminal.out(), session::respond);
      return RESOLVED;
    }
    if (invocation.command() == Command.CHECK || invocation.command() == Command.GRAPH)
      return inspect(invocation);
    if (invocation.command() == Command.IMPORTMAP) return printImportMap(invocation);
    Locales.checkArgument(invocation.specifier());
    JsonObject request = new Requests(workingDirectory).of(invocation);
    boolean json = invocation.has(Flag.JSON);
    if (!Session.needsMachine(request)) return lookUpSubpath(request, json);
    Job job = session.read(request);
    String algorithm = requireNonNull(request.string("algorithm"));
    // An addon has a result for each host, and a resolver would stop at the first.
    boolean isAddon = algorithm.equals(Dialect.BARE_ADDON.id());
    Trace trace =
        isAddon
            ? Trace.of(job.start(), job.setup().host())
            : job.resolver().trace(job.specifier(), job.parent());
    ResolveException error =
        trace.error().map(thrown -> withAdvice(thrown, algorithm, job)).orElse(null);
    boolean asPath = invocation.has(Flag.PATH);
    if (invocation.command() == Command.EXPLAIN) {
      if (json) terminal.println(Responses.of(trace, false).toString());
      else printer.explanation(algorithm, job, trace, error, asPath);
      return error != null ? NOT_RESOLVED : RESOLVED;
    }
    if (error != null) return fail(error, json);
    Resolution found = trace.resolution().orElseThrow();
    printer.warnings(trace.warnings());
    if (json) terminal.println(Responses.of(found).toString());
    else if (isAddon) trace.found().forEach(url -> terminal.println(printer.result(url, asPath)));
    else terminal.println(printer.result(found.url(), asPath));
    return RESOLVED;
  }

  private int inspect(Invocation invocation) {
    String algorithm = invocation.value(Flag.ALGORITHM, invocation.command().defaultAlgorithm());
    Project project = new Project(invocation, algorithm, session, terminal, workingDirectory);
    PathNames names = new PathNames(workingDirectory);
    boolean succeeds =
        invocation.command() == Command.CHECK
            ? CheckCommand.run(invocation, project, terminal, names)
            : GraphCommand.run(invocation, project, terminal, names, environment);
    return succeeds ? RESOLVED : NOT_RESOLVED;
  }

  private int printImportMap(Invocation invocation) {
    String algorithm =
        invocation.value(Flag.ALGORITHM, ImportMapCommand.defaultAlgorithm(invocation));
    Project project = new Project(invocation, algorithm, session, terminal, workingDirectory);
    return ImportMapCommand.run(invocation, project, session, terminal, printer)
        ? RESOLVED
        : NOT_RESOLVED;
  }

  /** Adds what only the command line can say, since it is about a flag. */
  private static ResolveException withAdvice(ResolveException error, String algorithm, Job job) {
    Url builtin =
        algorithm.equals(Dialect.BARE.id()) ? Builtins.OF_NODE.find(job.specifier()) : null;
    if (builtin == null || !(error instanceof NotFoundException notFound)) return error;
    String advice =
        "Bare has no built-in modules unless they are named; add --builtins "
            + builtin.path()
            + ", or use --algorithm node.";
    return notFound.revise(search -> search.advising(Advice.saying(advice)));
  }

  private int lookUpSubpath(JsonObject request, boolean json) {
    JsonObject response = SubpathRequests.respond(request);
    String target = response.string("target");
    if (json) terminal.println(response.toString());
    else if (target != null) terminal.println(terminal.styled(Style.PLAIN, target));
    else terminal.printError("The package has no \"" + request.string("algorithm") + "\" field.");
    return target == null ? NOT_RESOLVED : RESOLVED;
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
    return misused ? BAD_USAGE : NOT_RESOLVED;
  }
}
