package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.bare.runtime.BareExtensions;
import dev.resolvent.batch.BundlerFlags;
import dev.resolvent.batch.Dialect;
import dev.resolvent.batch.SubpathRequests;
import dev.resolvent.host.Host;
import dev.resolvent.host.PnpHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.model.Importers;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a command line into the batch request that means the same. */
final class Requests {
  private static final List<String> BARE_CONDITIONS = List.of("bare", "node", "import");

  private final Host disk;
  private final Importers importers;
  private final Url workingDirectory;

  Requests(Host disk, Url workingDirectory) {
    this.disk = disk;
    this.importers = new Importers(PnpHost.keepingNothingOpen(disk));
    this.workingDirectory = workingDirectory;
  }

  static String algorithms() {
    return Dialect.names().replace("node-esm", "node, node-esm") + ", project, imports, exports";
  }

  JsonObject of(Invocation invocation) {
    String algorithm = invocation.value(Flag.ALGORITHM, invocation.command().defaultAlgorithm());
    boolean goesByFormat = algorithm.equals("node");
    if (goesByFormat) algorithm = Dialect.NODE_ESM.id();
    Dialect dialect = Dialect.named(algorithm);
    if (dialect == null && !SubpathRequests.handles(algorithm)) {
      throw usage("Unknown algorithm " + Text.quoted(algorithm) + "; choose from " + algorithms());
    }
    JsonObject options = options(invocation, algorithm);
    Url parent = place(invocation.value(Flag.FROM, "."));
    if (dialect != null) parent = asKnownTo(dialect, options, parent);
    if (goesByFormat)
      algorithm = (importers.isEsModule(parent) ? Dialect.NODE_ESM : Dialect.NODE_CJS).id();

    Map<String, JsonValue> request = new LinkedHashMap<>();
    request.put("algorithm", new JsonString(algorithm));
    request.put("specifier", new JsonString(invocation.specifier()));
    request.put("options", options);
    if (dialect == null) request.put("manifest", nearestManifest(parent));
    else request.put("parent", new JsonString(parent.toString()));
    return JsonObject.of(request);
  }

  JsonObject options(Invocation invocation, String algorithm) {
    Map<String, JsonValue> options = new LinkedHashMap<>();
    if (algorithm.equals("bare")) {
      options.put("conditions", JsonValue.of(BARE_CONDITIONS));
      options.put("extensions", JsonValue.of(BareExtensions.OF_MODULES));
    }
    for (Map.Entry<Flag, List<String>> given : invocation.flags().entrySet()) {
      Flag flag = given.getKey();
      if (!flag.appliesTo(algorithm)) {
        if (LockedFlags.includes(flag) && invocation.has(Flag.LOCKED)) continue;
        if (LockedFlags.includes(flag))
          throw usage(
              flag.spelling
                  + " is not for "
                  + algorithm
                  + " alone; it needs --locked, or --algorithm "
                  + flag.algorithms);
        throw usage(
            flag.spelling
                + " is not for "
                + algorithm
                + "; it needs --algorithm "
                + flag.algorithms.replace(" ", " or "));
      }
      if (flag == Flag.BUILTINS && Flag.HOST.appliesTo(algorithm))
        options.put("builtins", builtinsOfBare(given.getValue(), invocation.command()));
      else if (flag.option != null) options.put(flag.option, toJson(flag, given.getValue()));
    }
    if (algorithm.equals(Dialect.BARE.id())) AddonFlags.leaveToRuntime(options, invocation);
    if (algorithm.equals(Dialect.BARE_ADDON.id())) AddonFlags.fillIn(options);
    return algorithm.equals(Dialect.BUNDLER.id())
        ? forBundler(invocation, options)
        : JsonObject.of(options);
  }

  /** The URL by which an algorithm's own tool knows a module. */
  Url asKnownTo(Dialect dialect, JsonObject options, Url module) {
    if (dialect == Dialect.TYPESCRIPT)
      return importers.asKnownToTypeScript(module, options.string("tsconfig"));
    return followsLinks(dialect, options) ? importers.realPath(module) : module;
  }

  static boolean followsLinks(Dialect dialect, JsonObject options) {
    return switch (dialect) {
      case BARE, BARE_ADDON, JSPM -> true;
      case NODE_ESM, NODE_CJS -> options.get("preserveSymlinks") == null;
      case BUNDLER -> options.get("symlinks") != JsonLiteral.FALSE;
      case TYPESCRIPT, IMPORT_MAP, JK -> false;
    };
  }

  private JsonObject forBundler(Invocation invocation, Map<String, JsonValue> flags) {
    if (!invocation.has(Flag.OPTIONS))
      return BundlerFlags.merge(flags, workingDirectory, JsonObject.EMPTY, workingDirectory);
    Url file = place(invocation.value(Flag.OPTIONS, ""));
    if (readJson(Flag.OPTIONS, file) instanceof JsonObject options) {
      return BundlerFlags.merge(flags, workingDirectory, options, file.directory());
    }
    throw new ResolveException(
        INVALID_PACKAGE_CONFIGURATION, file + " does not hold a JSON object");
  }

  private JsonValue toJson(Flag flag, List<String> values) {
    return switch (flag.kind) {
      case SWITCH -> JsonLiteral.TRUE;
      case WORD -> new JsonString(values.get(0));
      case LIST -> JsonValue.of(items(values));
      case PATTERNS -> JsonValue.of(values);
      case ALIASES -> BundlerFlags.aliases(values);
      case PAIRS -> pairs(flag, items(values));
      case PLACE -> new JsonString(place(values.get(0)).toString());
      case IMAGES -> JsonValue.of(images(values));
      case JSON_FILE -> readJson(flag, place(values.get(0)));
    };
  }

  /** An item is a name, or else a JSON file that lists some, which is how bare-pack takes them. */
  JsonArray builtinsOfBare(List<String> values, Command command) {
    List<JsonValue> builtins = new ArrayList<>();
    for (String item : items(values)) {
      // A package may have a name such as "bn.js", so only a file that is there is taken for one.
      boolean isFile =
          item.matches("(?s).*\\.(json|[cm]?js)")
              && disk.exists(FilePaths.resolve(workingDirectory, item));
      boolean isForPack = command == Command.PACK;
      if (isForPack && isFile && !item.endsWith(".json"))
        throw usage(
            "--builtins names the script "
                + Text.quoted(item)
                + ", but Resolvent runs no code. List the names in a JSON file.");
      if (item.endsWith(".json") ? isFile || isForPack : isForPack && PackageSpecifier.isPath(item))
        builtins.add(readJson(Flag.BUILTINS, FilePaths.resolve(workingDirectory, item)));
      else builtins.add(new JsonString(item));
    }
    return new JsonArray(builtins);
  }

  static List<String> items(List<String> values) {
    List<String> items = new ArrayList<>();
    for (String item : String.join(",", values).split(",", -1)) {
      if (!item.isBlank()) items.add(item.trim());
    }
    return items;
  }

  private static JsonValue pairs(Flag flag, List<String> items) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String item : items) {
      int equals = item.indexOf('=');
      if (equals <= 0) {
        throw usage(flag.spelling + " takes " + flag.kind.label + ", not " + Text.quoted(item));
      }
      pairs.put(item.substring(0, equals), item.substring(equals + 1));
    }
    return JsonValue.of(pairs);
  }

  /** A URL stays as it is. A path becomes one, with a final slash if it names a directory. */
  Url place(String text) {
    Locales.checkArgument(text);
    // One letter before a colon is a drive, not a scheme.
    Url url = text.indexOf(':') > 1 ? Url.tryParse(text) : null;
    if (url != null) return url;
    if (text.matches("(?s)[a-zA-Z][\\w+.-]+://.*"))
      throw usage(Text.quoted(text) + " is not a valid URL");
    if (!FilePaths.isAbsolute(workingDirectory, text)) {
      Locales.checkArgument(PercentEncoding.decode(workingDirectory.path()));
    }
    Url file = FilePaths.resolve(workingDirectory, text);
    return disk.isDirectory(file, false) ? file.asDirectory() : file;
  }

  private List<String> images(List<String> values) {
    List<String> images = new ArrayList<>();
    for (String value : values) {
      Url path = FilePaths.resolve(workingDirectory, value);
      boolean isDirectory = disk.isDirectory(path, false);
      boolean isPath = isDirectory || disk.exists(path) || PackageSpecifier.isPath(value);
      images.add(isPath ? (isDirectory ? path.asDirectory() : path).toString() : value);
    }
    return images;
  }

  private JsonValue readJson(Flag flag, Url file) {
    String text = disk.text(file);
    if (text == null) throw usage(flag.spelling + " names " + file + ", which is not a file");
    try {
      return JsonValue.parse(text);
    } catch (JsonException e) {
      throw ResolveException.unreadable(file, e);
    }
  }

  private JsonValue nearestManifest(Url from) {
    PackageFile file = importers.nearestManifest(from);
    if (file == null) throw usage("There is no package.json at or above " + from);
    if (file.manifest().json() instanceof JsonObject) return file.manifest().json();
    throw new ResolveException(
        INVALID_PACKAGE_CONFIGURATION, file.url() + " does not hold a JSON object");
  }

  private static ResolveException usage(String message) {
    return new ResolveException(INVALID_REQUEST, message);
  }
}
