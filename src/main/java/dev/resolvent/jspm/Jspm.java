package dev.resolvent.jspm;

import static java.util.Objects.requireNonNull;

import dev.resolvent.importmap.ImportMap;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.manifest.version.Version;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JSPM's rules: those of Node.js at any URL, with dependencies on a CDN and an import map in front.
 *
 * <pre>{@code
 * Algorithm jspm = Jspm.builder().cdn(KnownCdn.UNPKG).conditions("browser", "import").build();
 * AsyncResolver resolver = AsyncResolver.of(jspm, HttpHost.create());
 * resolver.resolve("preact/hooks", Url.parse("https://example.com/app/main.js"));
 * }</pre>
 *
 * <p>An instance keeps the version that it first chose for each range, whatever is published later.
 * Build another to choose again.
 */
public final class Jspm implements Algorithm {
  private final JspmSettings options;
  private final boolean hasImportMap;

  private Jspm(JspmSettings options, boolean hasImportMap) {
    this.options = options;
    this.hasImportMap = hasImportMap;
  }

  /**
   * Starts with the conditions {@code browser}, {@code development}, {@code module} and {@code
   * import}.
   */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return StackMachine.of(
        specifier, parent, new JspmResolve(new ImportRequest(specifier, parent), options));
  }

  @Override
  public Url cacheKey(Url parent) {
    // A scope of an import map can be one module.
    boolean dependsOnName =
        hasImportMap || !parent.hasRootedPath() || JspmSettings.mayNamePackage(parent);
    return dependsOnName ? parent : parent.directory();
  }

  /** JSPM's options. Each call replaces what an earlier one set. */
  public static final class Builder {
    private Set<String> conditions = Set.of("browser", "development", "module", "import");
    private @Nullable ImportMap importMap;
    private @Nullable Cdn cdn;
    private @Nullable Url registry;
    private Map<String, String> pins = Map.of();

    private Builder() {}

    /** All the conditions that match besides {@code default}. */
    public Builder conditions(String... conditions) {
      this.conditions = Set.copyOf(List.of(conditions));
      return this;
    }

    /** A map that comes before any package look-up. */
    public Builder importMap(ImportMap importMap) {
      this.importMap = requireNonNull(importMap);
      return this;
    }

    /**
     * Where dependencies come from. Without this, they come from the importer's CDN if that is a
     * known one for npm's packages, and otherwise from jspm.io.
     */
    public Builder cdn(Cdn cdn) {
      this.cdn = requireNonNull(cdn);
      return this;
    }

    /**
     * An npm-style registry to list versions from, in place of the CDN. A user and a password in
     * the URL reach the host {@linkplain Url#withLoginHidden() hidden}, so no trace or error shows
     * them.
     *
     * @throws IllegalArgumentException if the URL has an opaque path
     */
    public Builder registry(Url registry) {
      if (!registry.hasRootedPath()) {
        // The URL is not quoted, because "user:password@host" is such a URL.
        throw new IllegalArgumentException(
            "The registry's URL is no directory's URL; start it with https://");
      }
      this.registry = registry.asDirectory();
      return this;
    }

    /**
     * For each package name, the version to take whatever its importers ask for.
     *
     * @throws IllegalArgumentException if a value is no exact version
     */
    public Builder pins(Map<String, String> versions) {
      versions.forEach(
          (name, version) -> {
            if (Version.parse(version) == null) {
              throw new IllegalArgumentException(
                  Text.quoted(version) + " for " + Text.quoted(name) + " is no exact version");
            }
          });
      pins = Map.copyOf(versions);
      return this;
    }

    /** Makes the algorithm. */
    public Jspm build() {
      ImportMap map = importMap != null ? importMap : ImportMap.empty();
      return new Jspm(
          new JspmSettings(conditions, map, cdn, registry, pins, new Choices()), importMap != null);
    }
  }
}
