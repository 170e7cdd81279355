package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.host.PnpHost;
import dev.resolvent.jspm.Cdn;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.model.YarnProjects;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Answers requests one after another, and keeps hosts, caches and options between them. */
public final class Session implements AutoCloseable {
  private static final int MOST_SETUPS = 16;
  private static final int MOST_PROJECTS = 8;

  private record Prepared(Setup setup, Resolver resolver) {}

  private final ProcessContext process;
  private final DiskHost disk = DiskHost.create();
  private final Host files;
  private final YarnProjects yarn;
  private final Map<String, Prepared> recent = new LinkedHashMap<>(32, 0.75f, true);

  public Session(ProcessContext process) {
    this(process, UnaryOperator.identity());
  }

  /** {@code view} wraps the disk in the host that requests see, such as one for a lockfile. */
  public Session(ProcessContext process, UnaryOperator<Host> view) {
    this.process = process;
    this.files = view.apply(disk);
    this.yarn = new YarnProjects(files, Url.of(Path.of("")).asDirectory(), MOST_PROJECTS);
  }

  /** The response to one request. Whatever goes wrong is in the response. */
  public JsonObject respond(JsonValue request) {
    try {
      Fields fields = fieldsOf(request);
      if (SubpathRequests.handles(fields.string("algorithm"))) {
        return SubpathRequests.respond(fields);
      }
      if (fields.string("algorithm").equals("scan")) {
        invalidate(fields);
        return ScanRequests.respond(fields, fields.has("files") ? memoryHost(fields) : yarn.host());
      }
      Job job = read(fields);
      try {
        return answer(job);
      } catch (ResolveException e) {
        if (!mayBeNewToYarn(e, job, fields)) throw e;
        Job again = read(fields);
        if (!(again.setup().host() instanceof PnpHost)) throw e;
        return answer(again);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      return Responses.of(Responses.coded(e));
    }
  }

  private static JsonObject answer(Job job) {
    if (job.wantsEvents()) return Responses.of(traceToTheEnd(job), true);
    return Responses.of(job.resolver().resolve(job.specifier(), job.parent()));
  }

  /** A package is never reported missing only because the project was installed a moment ago. */
  private boolean mayBeNewToYarn(ResolveException failure, Job job, Fields request) {
    return failure.code() == MODULE_NOT_FOUND
        && !request.has("files")
        && !(job.setup().host() instanceof PnpHost)
        && !PackageSpecifier.isPath(job.specifier())
        && yarn.isNowAbove(job.parent());
  }

  /** A failure may rest on what the host remembers, so that is checked as a resolver would. */
  private static Trace traceToTheEnd(Job job) {
    Host host = job.setup().host();
    Trace trace = Trace.of(job.start(), host);
    boolean isOutdated = trace.error().isPresent() && host.recheck(trace.missing());
    return isOutdated ? Trace.of(job.start(), host) : trace;
  }

  /**
   * Whether the request names an algorithm that runs on a machine, so that it has a {@link Job}.
   */
  public static boolean needsMachine(JsonObject request) {
    String algorithm = request.string("algorithm");
    return algorithm != null && Dialect.named(algorithm) != null;
  }

  /** Reads a request, and throws {@code INVALID_REQUEST} if it is none. */
  public Job read(JsonValue request) {
    return read(fieldsOf(request));
  }

  public ProcessContext process() {
    return process;
  }

  /** The disk, as the requests have seen it. */
  public Host disk() {
    return files;
  }

  /** Closes the zip files that requests have read. */
  @Override
  public void close() {
    yarn.close();
  }

  /** Sets rules up against the disk. The caller applies the option "pnp". */
  public Setup setUp(Dialect dialect, JsonObject options) {
    return setUp(dialect, options, new FileSource(files, false, process));
  }

  /** Sets the JSPM rules up with the form of the CDN's URLs that belongs in an import map. */
  public Setup jspmForImportMap(JsonObject options) {
    return JspmOptions.setUp(
        new Fields(options, "options."), new FileSource(files, false, process), Cdn::forImportMap);
  }

  private static Fields fieldsOf(JsonValue request) {
    if (request instanceof JsonObject object) return new Fields(object, "");
    throw new ResolveException(INVALID_REQUEST, "A request must be a JSON object");
  }

  private Job read(Fields request) {
    Dialect dialect = Dialect.named(request.string("algorithm"));
    if (dialect == null) {
      throw request.invalid(
          "algorithm", "must be one of " + Dialect.names() + ", imports, exports, scan");
    }
    String specifier = request.string("specifier");
    Url parent = request.url("parent");
    invalidate(request);
    JsonObject options = request.object("options");
    Prepared prepared =
        request.has("files")
            ? inMemory(dialect, options, parent, memoryHost(request))
            : onDisk(dialect, options, parent);
    return new Job(
        prepared.setup(), prepared.resolver(), specifier, parent, request.flag("events"));
  }

  private void invalidate(Fields request) {
    JsonValue changes = request.json("invalidate");
    if (changes instanceof JsonArray) {
      List<Url> changed = request.urls("invalidate");
      disk.invalidateAll(changed);
      // An import map's file is read when its options are, and not by the machine.
      recent.keySet().removeIf(options -> options.contains("\"importMapFile\""));
    } else if (changes != null && !(changes instanceof JsonLiteral)) {
      throw request.invalid("invalidate", "must be true, false or a list of URLs");
    } else if (request.flag("invalidate")) {
      disk.invalidate();
      recent.clear();
    }
  }

  private Prepared inMemory(Dialect dialect, JsonObject options, Url parent, Host files) {
    YarnProjects projects = new YarnProjects(files, null, MOST_PROJECTS);
    Url project = projectOf(dialect, options, parent, projects);
    return setUp(dialect, options, new FileSource(files, true, process), projects, project);
  }

  /** The Plug'n'Play project that a request is in, or null. */
  private static @Nullable Url projectOf(
      Dialect dialect, JsonObject options, Url parent, YarnProjects projects) {
    if (!dialect.knowsPlugAndPlay()) return null;
    JsonValue given = options.get("pnp");
    if (given == null || given == JsonLiteral.NULL || given == JsonLiteral.TRUE)
      return projects.projectOf(parent);
    if (given == JsonLiteral.FALSE) return null;
    Url place = given instanceof JsonString text ? Url.tryParse(text.value()) : null;
    Url project = place == null ? null : projects.named(place);
    if (project != null) return project;
    throw new Fields(options, "options.")
        .invalid(
            "pnp",
            "must be true, false, or the URL of a project that has a .pnp.cjs, not "
                + Text.printable(given.toString()));
  }

  private Prepared onDisk(Dialect dialect, JsonObject options, Url parent) {
    Url project = projectOf(dialect, options, parent, yarn);
    if (project != null) yarn.touch(project);
    String key = dialect.id() + options + (project == null ? "" : project);
    Prepared prepared = recent.get(key);
    if (prepared == null) {
      prepared = setUp(dialect, options, new FileSource(files, false, process), yarn, project);
      if (recent.size() == MOST_SETUPS) recent.remove(recent.keySet().iterator().next());
      recent.put(key, prepared);
    }
    return prepared;
  }

  private static Prepared setUp(
      Dialect dialect,
      JsonObject options,
      FileSource files,
      YarnProjects projects,
      @Nullable Url project) {
    Setup setup = setUp(dialect, options, files);
    if (project != null)
      setup = new Setup(projects.installation(project).applyTo(setup.algorithm()), projects.host());
    return new Prepared(setup, Resolver.of(setup.algorithm(), setup.host()));
  }

  private static Setup setUp(Dialect dialect, JsonObject options, FileSource files) {
    Fields fields = new Fields(options, "options.");
    Setup setup = dialect.setUp(fields, files);
    // The option "pnp" is read elsewhere, and this only marks it as known.
    if (dialect.knowsPlugAndPlay()) fields.json("pnp");
    fields.refuseOthers();
    return setup;
  }

  private static Host memoryHost(Fields request) {
    MemoryHost.Builder host = MemoryHost.builder();
    for (Map.Entry<String, String> file : request.stringMap("files").entrySet()) {
      Url url = Url.tryParse(file.getKey());
      if (url == null) {
        throw request.invalid(
            "files", "has the key " + Text.quoted(file.getKey()) + ", which is no absolute URL");
      }
      host.file(url, file.getValue().getBytes(UTF_8));
    }
    JsonObject versions = request.object("versions");
    for (int i = 0; i < versions.size(); i++) {
      host.versions(versions.key(i), request.strings("versions", versions.value(i)));
    }
    return host.build();
  }
}
