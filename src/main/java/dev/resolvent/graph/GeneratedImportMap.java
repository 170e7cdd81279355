package dev.resolvent.graph;

import static java.util.Objects.requireNonNull;

import dev.resolvent.graph.map.KeyUses;
import dev.resolvent.graph.map.MapText;
import dev.resolvent.graph.map.SiteUrls;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The smallest import map under which a browser loads the entries of a {@link ModuleGraph}. It is
 * immutable.
 *
 * <pre>{@code
 * ModuleGraph graph = ModuleGraph.builder(Bundler.browser()).build(host, List.of(main));
 * GeneratedImportMap map = GeneratedImportMap.builder(graph, host).base(directory).build();
 * String html = "<script type=\"importmap\">" + map.toJson() + "</script>";
 * }</pre>
 */
public final class GeneratedImportMap {
  private final String json;
  private final List<String> warnings;

  private GeneratedImportMap(String json, List<String> warnings) {
    this.json = json;
    this.warnings = warnings;
  }

  /** Starts a map for a graph, and the host from which that graph was built. */
  public static Builder builder(ModuleGraph graph, Host host) {
    return new Builder(requireNonNull(graph, "graph"), requireNonNull(host, "host"));
  }

  /** The map as indented JSON, which can stand in a {@code <script>} element as it is. */
  public String toJson() {
    return json;
  }

  /** What may still keep a browser from running the entries, such as a CommonJS module. */
  public List<String> warnings() {
    return warnings;
  }

  /** The same as {@link #toJson}. */
  @Override
  public String toString() {
    return json;
  }

  /** Says where the files are served. */
  public static final class Builder {
    private final ModuleGraph graph;
    private final Host host;

    private final Map<Url, String> served = new HashMap<>();
    private Url base;
    private String jarsUrl = "/";
    private boolean hasIntegrity;

    private Builder(ModuleGraph graph, Host host) {
      this.graph = graph;
      this.host = host;
      this.base = host.virtualRoot().orElse(Url.of(Path.of("")).asDirectory());
    }

    /**
     * The directory of the page, from which the map's relative URLs start. The default is the
     * host's {@link Host#virtualRoot}, as for a jar or a class path, and otherwise the working
     * directory.
     *
     * @throws IllegalArgumentException if it is no {@code file:} URL
     */
    public Builder base(Url directory) {
      if (!directory.isFile())
        throw new IllegalArgumentException("The base must be a file: URL, not " + directory);
      base = directory.withoutQueryAndFragment().asDirectory();
      return this;
    }

    /**
     * Says that the application serves a directory under a URL, such as "/js/". The innermost such
     * directory decides where a file is, and {@link #base} counts only for the other files.
     *
     * @throws IllegalArgumentException if no import map could use the URL for a directory
     */
    public Builder serve(Url directory, String url) {
      served.put(directory.withoutQueryAndFragment().asDirectory(), checked(url));
      return this;
    }

    /**
     * The URL under which the application serves META-INF/resources, where WebJars and mvnpm jars
     * keep their packages. The default is "/".
     *
     * @throws IllegalArgumentException if no import map could use the URL for a directory
     */
    public Builder serveJars(String url) {
      jarsUrl = checked(url);
      return this;
    }

    private static String checked(String url) {
      if (SiteUrls.isDirectoryAddress(url)) return url.endsWith("/") ? url : url + "/";
      throw new IllegalArgumentException(
          Text.quoted(url)
              + " must start with /, ./, ../, http: or https:, and have no query or fragment");
    }

    /** Adds the SHA-384 hash of each module, so that a browser refuses one that has changed. */
    public Builder integrity() {
      hasIntegrity = true;
      return this;
    }

    /**
     * Makes the map.
     *
     * @throws ResolveException if an import that the entries require does not resolve or cannot be
     *     mapped. It lists such imports, and has the code of the first.
     */
    public GeneratedImportMap build() {
      Map<Url, String> directories = new HashMap<>();
      host.packagePaths().forEach((directory, path) -> directories.put(directory, jarsUrl + path));
      directories.putAll(served);
      SiteUrls site = new SiteUrls(base, directories);
      BrowserWalk walk = new BrowserWalk(graph, site, new EmptyModules(graph, this::read));
      MapText map = new MapText();
      for (KeyUses uses : walk.uses.values()) uses.writeEntries(site, map);
      if (hasIntegrity) {
        for (BrowserWalk.Load load : walk.loads.values()) {
          if (BrowserWalk.isPage(load.module())) continue;
          Url module = load.module().url();
          byte[] contents = load.module().error().isPresent() ? null : read(module);
          if (contents != null) map.addHash(site.spellingsOf(load.url()), hash(contents));
          else walk.warnings.add(module + " was not read, so the map has no hash for it.");
        }
      }
      return new GeneratedImportMap(map.toJson(), walk.warnings.toList());
    }

    private byte @Nullable [] read(Url module) {
      return HostFailures.asking(module, () -> host.read(module, SizeLimit.SOURCE));
    }

    private static String hash(byte[] contents) {
      try {
        byte[] digest = MessageDigest.getInstance("SHA-384").digest(contents);
        return "sha384-" + Base64.getEncoder().encodeToString(digest);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("This JVM has no SHA-384", e);
      }
    }
  }
}
