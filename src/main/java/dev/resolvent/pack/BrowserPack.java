package dev.resolvent.pack;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.browser.BrowserFiles;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.pack.output.PackRecord;
import dev.resolvent.pack.output.PackWriter;
import dev.resolvent.project.Project;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.nio.file.Path;

/**
 * Writes what a project's entries reach as a directory of ES modules for a server to serve.
 *
 * <pre>{@code
 * try (Project project = Project.builder(Path.of("web")).entries("src/client.tsx").open()) {
 *   BrowserPack.of(project).base("/assets/").writeTo(Path.of("target/classes/static/assets"));
 * }
 * }</pre>
 *
 * <p>A page loads the entries if it has the text of the directory's {@code head.html} in its head.
 * An instance serves one thread.
 */
public final class BrowserPack {
  private final Project project;
  private String base = "./";
  private String nodeEnv = "production";
  private SourceCompiler compiler = SourceCompiler.swc4j();

  private BrowserPack(Project project) {
    this.project = project;
  }

  /** Starts a pack of a project's entries, which are scripts, style sheets or pages. */
  public static BrowserPack of(Project project) {
    return new BrowserPack(requireNonNull(project, "project"));
  }

  /**
   * The URL under which the directory is served, such as "/assets/" or that of a CDN. A relative
   * one starts from the page. The default is "./".
   *
   * @throws ResolveException with {@code INVALID_REQUEST} if it has a query, a fragment, a login,
   *     or a scheme other than http and https
   */
  public BrowserPack base(String url) {
    boolean hasScheme = url.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]*:.*");
    Url absolute = Url.tryParse(url.startsWith("//") ? "https:" + url : url);
    boolean isServer = absolute != null && absolute.isHttp() && !url.matches("(?s)[^/]*//[^/]*@.*");
    if (url.matches("(?s).*[?#\\\\].*") || ((hasScheme || url.startsWith("//")) && !isServer))
      throw new ResolveException(
          INVALID_REQUEST,
          "A pack's base must be a path or an http(s) URL with no login, query or fragment, not "
              + Text.quoted(url));
    String directory = url.isEmpty() || url.endsWith("/") ? url : url + "/";
    // In an import map, "assets/" would be the name of a package.
    boolean isUrl = hasScheme || directory.matches("(?s)\\.{0,2}/.*");
    base = PercentEncoding.PATH.encode(isUrl ? directory : "./" + directory);
    return this;
  }

  /** The value of {@code process.env.NODE_ENV}. The default is "production". */
  public BrowserPack nodeEnv(String value) {
    nodeEnv = requireNonNull(value, "value");
    return this;
  }

  /** Compiles TypeScript and JSX with this in place of {@link SourceCompiler#swc4j}. */
  public BrowserPack compiler(SourceCompiler compiler) {
    this.compiler = requireNonNull(compiler, "compiler");
    return this;
  }

  /**
   * Writes the pack, in place of an earlier one. Other files in the directory stay.
   *
   * @throws PackException if an import that the entries need is broken, or is of a kind that no
   *     browser can load
   * @throws ResolveException if a file cannot be read, compiled or written
   */
  public PackResult writeTo(Path directory) {
    BrowserFiles pack =
        new BrowserFiles(
            project,
            Compilation.of(project, compiler::compile),
            nodeEnv,
            base,
            PackRecord.filesIn(directory));
    PackFindings findings = pack.findings();
    if (!findings.errors().isEmpty()) throw new PackException(findings.errors());
    return new PackResult(
        directory, PackWriter.toDirectory(pack.files(), directory), findings.warnings());
  }
}
