package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Project;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Set;

/**
 * Compiles the TypeScript and JSX files of a host, each under the tsconfig that owns it.
 *
 * <p>The JavaScript has each statement on the line that it has in the source. So when it runs under
 * the source's name, stack traces are right without a source map. No result is kept, and the same
 * file gives the same result each time. Threads may share it.
 */
public final class Compilation {
  /** The most bytes of a source. A compiler's tree is many times as large. */
  private static final int MOST_BYTES = 8 << 20;

  private static final Set<String> EXTENSIONS = Set.of(".ts", ".mts", ".cts", ".tsx", ".jsx");

  private final Host host;
  private final Tsconfigs tsconfigs;
  private final Transpiler transpiler;

  private Compilation(Host host, Tsconfigs tsconfigs, Transpiler transpiler) {
    this.host = host;
    this.tsconfigs = tsconfigs;
    this.transpiler = transpiler;
  }

  public static Compilation of(Host host, Transpiler transpiler) {
    return new Compilation(host, new Tsconfigs(host, null), transpiler);
  }

  /** Obeys a tsconfig that the project names, and finds a tsconfig's bases under Plug'n'Play. */
  public static Compilation of(Project project, Transpiler transpiler) {
    return new Compilation(
        project.host(), new Tsconfigs(project.host(), project.internals()), transpiler);
  }

  /** Whether the name is that of TypeScript or JSX. A CDN has compiled such a file already. */
  public static boolean isNeededFor(Url file) {
    return file.hasRootedPath() && !file.isHttp() && EXTENSIONS.contains(FilePaths.extension(file));
  }

  /**
   * Reads a file, and compiles it unless a pack has done so.
   *
   * @throws ResolveException with {@code INVALID_MODULE_SPECIFIER} and the line and column if the
   *     source does not compile, with {@code INVALID_REQUEST} if there is no compiler, with {@code
   *     LIMIT_EXCEEDED} beyond 8 MiB, or with the code of a tsconfig that cannot be read
   */
  public CompiledModule compile(Url file) {
    byte[] bytes = HostFailures.asking(file, () -> host.read(file, MOST_BYTES));
    if (bytes == null)
      throw new ResolveException(MODULE_NOT_FOUND, "The host offers no contents for " + file);
    String source = Text.decode(bytes);
    if (CompiledModule.isMarked(source)) return new CompiledModule(file, source, source);
    String output = transpile(file, source, EmitOptions.of(tsconfigs.optionsOf(file)));
    return new CompiledModule(file, source, LineKeeper.onSourceLines(file, output));
  }

  private String transpile(Url file, String source, JsonObject options) {
    try {
      return transpiler.transpile(file, source, options);
    } catch (ResolveException e) {
      throw e;
    } catch (RuntimeException e) {
      String cause = e.getMessage() == null ? e.toString() : e.getMessage();
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER, "Cannot compile " + file + ": " + cause, e);
    }
  }
}
