package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers requests one after another, and keeps hosts, caches and options between them. */
public final class Session {
  private static final int MOST_SETUPS = 16;

  private record Ready(Setup setup, Resolver resolver) {}

  private final ProcessContext process;
  private final DiskHost disk = DiskHost.create();
  private final Map<String, Ready> recent = new LinkedHashMap<>(32, 0.75f, true);

  public Session(ProcessContext process) {
    this.process = process;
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
        return ScanRequests.respond(fields, fields.has("files") ? memoryHost(fields) : disk);
      }
      Job job = read(fields);
      if (job.wantsEvents()) return Responses.of(traceToTheEnd(job), true);
      return Responses.of(job.resolver().resolve(job.specifier(), job.parent()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Responses.of(Responses.coded(e));
    }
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
    Ready ready =
        request.has("files")
            ? setUp(dialect, options, new FileSource(memoryHost(request), true, process))
            : onDisk(dialect, options);
    return new Job(ready.setup(), ready.resolver(), specifier, parent, request.flag("events"));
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

  private Ready onDisk(Dialect dialect, JsonObject options) {
    String key = dialect.id() + options;
    Ready ready = recent.get(key);
    if (ready == null) {
      ready = setUp(dialect, options, new FileSource(disk, false, process));
      if (recent.size() == MOST_SETUPS) recent.remove(recent.keySet().iterator().next());
      recent.put(key, ready);
    }
    return ready;
  }

  private static Ready setUp(Dialect dialect, JsonObject options, FileSource files) {
    Fields fields = new Fields(options, "options.");
    Setup setup = dialect.setUp(fields, files);
    fields.refuseOthers();
    return new Ready(setup, Resolver.of(setup.algorithm(), setup.host()));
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
