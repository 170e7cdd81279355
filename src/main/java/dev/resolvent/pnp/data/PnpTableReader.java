package dev.resolvent.pnp.data;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads Yarn's JSON straight into a table. A large project repeats each name and reference many
 * times, so a tree of JSON values would take several times the memory of the file.
 */
final class PnpTableReader {
  private static final JsonFactory JSON = new JsonFactory();

  /** Yarn lends the dependencies of these two to all, since they load plugins on others' behalf. */
  private static final List<String> LENDERS = List.of("react-scripts", "gatsby");

  private final Url file;
  private final JsonParser json;
  private final int linesBefore;

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Map<String, PnpPackage>> packages = new HashMap<>();
  private final Map<String, PnpPackage> owners = new HashMap<>();
  private final List<PnpPackage> lenders = new ArrayList<>();
  private final PnpPackage topLevel = new PnpPackage(null, null);
  private Map<String, PnpPackage> pool = Map.of();
  private @Nullable IgnoredPaths ignored;
  private boolean hasFallback;
  private boolean hasRegistry;

  /** Reads the value that the parser stands at. */
  private interface Part {
    void read() throws IOException;
  }

  private PnpTableReader(Url file, JsonParser json, int linesBefore) {
    this.file = file;
    this.json = json;
    this.linesBefore = linesBefore;
  }

  /** Returns null if the script leaves the table to a data file. */
  static @Nullable PnpTable fromScript(Url file, String script) {
    EmbeddedJson embedded = EmbeddedJson.in(script);
    return embedded == null ? null : read(file, embedded, embedded.linesBefore());
  }

  static PnpTable fromData(Url file, String text) {
    return read(file, new StringReader(text), 0);
  }

  private static PnpTable read(Url file, Reader text, int linesBefore) {
    try (JsonParser json = JSON.createParser(text)) {
      return new PnpTableReader(file, json, linesBefore).table();
    } catch (IOException e) {
      throw PnpFiles.broken(file, Text.printable(String.valueOf(e.getMessage())));
    }
  }

  private PnpTable table() throws IOException {
    try {
      json.nextToken();
      members("the table", this::readSection);
    } catch (StreamConstraintsException e) {
      throw new ResolveException(
          LIMIT_EXCEEDED,
          "Cannot read " + file + ": a value passes the limit on its length or its depth");
    } catch (JsonProcessingException e) {
      boolean isCut =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
      throw fault(isCut ? "the JSON ends too early" : "the JSON is malformed");
    }
    if (!hasRegistry) throw PnpFiles.broken(file, "it has no \"packageRegistryData\"");
    List<Map<String, PnpPackage>> fallbacks = new ArrayList<>();
    if (hasFallback) fallbacks.add(topLevel.dependencies);
    lenders.sort(Comparator.comparingInt(lender -> LENDERS.indexOf(lender.name)));
    for (PnpPackage lender : lenders) fallbacks.add(lender.dependencies);
    if (hasFallback) fallbacks.add(pool);
    return new PnpTable(owners, topLevel, List.copyOf(fallbacks), ignored);
  }

  private void readSection() throws IOException {
    String section = json.currentName();
    if (json.currentToken() == JsonToken.VALUE_NULL) return;
    switch (section) {
      case "enableTopLevelFallback" -> hasFallback = flag();
      case "ignorePatternData" -> ignored = new IgnoredPaths(string("a pattern"), file);
      case "fallbackPool" -> pool = dependencies();
      case "fallbackExclusionList" -> items("the exclusions", this::readExclusion);
      case "dependencyTreeRoots" -> items("the workspaces", this::readWorkspace);
      case "packageRegistryData" -> {
        hasRegistry = true;
        items("the packages", this::readInstances);
      }
      default -> json.skipChildren();
    }
  }

  /** {@code {"name": name, "reference": reference}} */
  private void readWorkspace() throws IOException {
    Map<String, String> locator = new HashMap<>();
    members("a workspace", () -> locator.put(json.currentName(), string("a locator's part")));
    named(locator.get("name"), locator.get("reference")).isWorkspace = true;
  }

  /** {@code [name, [reference, ...]]} */
  private void readExclusion() throws IOException {
    String name = openPair();
    items("references", () -> named(name, string("a reference")).isExcludedFromFallback = true);
    closePair();
  }

  /** {@code [name, [[reference, information], ...]]} */
  private void readInstances() throws IOException {
    String name = openPair();
    items(
        "a package's instances",
        () -> {
          readPackage(named(name, openPair()));
          closePair();
        });
    closePair();
  }

  private void readPackage(PnpPackage listed) throws IOException {
    expect(JsonToken.START_OBJECT, "a package must be an object");
    boolean ownsItsFiles = true;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      json.nextToken();
      switch (field) {
        case "packageLocation" -> listed.location = location(string("a location"));
        case "packageDependencies" -> listed.dependencies = dependencies();
        case "discardFromLookup" -> ownsItsFiles = !flag();
        default -> json.skipChildren();
      }
    }
    if (listed.location == null) throw fault(listed.label() + " has no \"packageLocation\"");
    // The root workspace shares its location with the top level. It is listed later, and wins.
    if (ownsItsFiles) owners.put(listed.location, listed);
    if (listed.name != null && LENDERS.contains(listed.name)) lenders.add(listed);
  }

  private static String location(String written) {
    String directory = written.endsWith("/") ? written : written + "/";
    return directory.startsWith("./") || directory.startsWith("../") || written.startsWith("/")
        ? directory
        : "./" + directory;
  }

  /** {@code [[name, target], ...]}, where a target is a reference, an alias or null. */
  private Map<String, PnpPackage> dependencies() throws IOException {
    Map<String, PnpPackage> dependencies = new HashMap<>();
    items(
        "dependencies",
        () -> {
          String name = openPair();
          if (name == null) throw fault("a dependency must have a name");
          dependencies.put(name, target(name));
          closePair();
        });
    // A compact map takes a third of the memory, but slows down when it is large.
    return dependencies.size() <= 256 ? Map.copyOf(dependencies) : dependencies;
  }

  private PnpPackage target(String name) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) return PnpPackage.UNMET_PEER;
    if (json.currentToken() != JsonToken.START_ARRAY) return named(name, string("a reference"));
    PnpPackage aliased = named(openPair(), string("a reference"));
    closePair();
    return aliased;
  }

  /** GET_PACKAGE. A package may be named before it is listed. */
  private PnpPackage named(@Nullable String name, @Nullable String reference) {
    if (name == null && reference == null) return topLevel;
    if (name == null || reference == null) throw fault("a locator lacks its name or its reference");
    return packages
        .computeIfAbsent(name, unused -> new HashMap<>(2))
        .computeIfAbsent(reference, unused -> new PnpPackage(name, reference));
  }

  // The shapes of JSON.

  private void members(String what, Part member) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) throw fault(what + " must be an object");
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      json.nextToken();
      member.read();
    }
  }

  private void items(String what, Part item) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) throw fault(what + " must be a list");
    while (json.nextToken() != JsonToken.END_ARRAY) item.read();
  }

  /** Returns the first item of a pair, and leaves the parser at the second. */
  private @Nullable String openPair() throws IOException {
    expect(JsonToken.START_ARRAY, "an entry must be a pair");
    String first =
        json.nextToken() == JsonToken.VALUE_NULL ? null : string("an entry's first item");
    json.nextToken();
    return first == null ? null : names.computeIfAbsent(first, fresh -> fresh);
  }

  private void closePair() throws IOException {
    json.nextToken();
    expect(JsonToken.END_ARRAY, "an entry must be a pair");
  }

  private String string(String what) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_STRING) throw fault(what + " must be a string");
    return json.getText();
  }

  private boolean flag() throws IOException {
    if (!json.currentToken().isBoolean())
      throw fault("\"" + json.currentName() + "\" must be true or false");
    return json.getBooleanValue();
  }

  private void expect(JsonToken token, String complaint) {
    if (json.currentToken() != token) throw fault(complaint);
  }

  private ResolveException fault(String complaint) {
    return PnpFiles.broken(
        file, "line " + (linesBefore + json.currentLocation().getLineNr()) + ": " + complaint);
  }
}
