package dev.resolvent.pack;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.pack.compile.SwcTranspiler;
import dev.resolvent.url.Url;

/**
 * Turns one file of TypeScript or JSX into JavaScript. The default is {@link #swc4j}; implement
 * this to use another compiler, or to cache what one gives.
 *
 * <pre>{@code
 * SourceCompiler swc4j = SourceCompiler.swc4j();
 * SourceCompiler logging = (file, source, options) -> {
 *   System.err.println("Compiling " + file);
 *   return swc4j.compile(file, source, options);
 * };
 * }</pre>
 *
 * <p>It may be called on several threads at once.
 */
@FunctionalInterface
public interface SourceCompiler {
  /**
   * Compiles a file, and leaves its specifiers as they are written. If the result ends in an inline
   * source map, its statements must end in semicolons, and they are moved to the lines that they
   * have in the source. Any other result is used as it is.
   *
   * @param file where the source lies. Its name ends in .ts, .mts, .cts, .tsx or .jsx
   * @param options the {@code compilerOptions} of the file's tsconfig that bear on what is emitted,
   *     with their defaults filled in. {@code jsx} is "react-jsx" or "react", and each flag is
   *     present. Later versions may pass more
   * @throws RuntimeException if the source does not compile. Its message reaches the user
   */
  String compile(Url file, String source, JsonObject options);

  /**
   * The compiler that calls swc4j. If that is not on the class path with its native library, the
   * first file to be compiled fails with an error that says what to add.
   */
  static SourceCompiler swc4j() {
    return new SwcTranspiler()::transpile;
  }
}
