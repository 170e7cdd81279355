package dev.resolvent.pack;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.adapter.Builtin;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.jvm.PackPlan;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.pack.output.PackWriter;
import dev.resolvent.pack.output.WrittenFile;
import dev.resolvent.project.Project;
import dev.resolvent.url.Url;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes what a project's entries reach into a jar or a directory, from which {@code GraalJs} runs
 * it with no node_modules and no compiler.
 *
 * <pre>{@code
 * try (Project project = Project.builder(Path.of("web")).entries("src/page.tsx").open()) {
 *   GraalJsPack.of(project).writeTo(Path.of("target/scripts.jar"));
 * }
 * }</pre>
 *
 * <p>Imports are followed under the default rules of {@code GraalJs}, whatever rules the project
 * has. Each call replaces what an earlier one set.
 */
public final class GraalJsPack {
  private final Project project;
  private List<String> patterns = List.of();
  private List<String> conditions = List.of();
  private Set<String> builtins = Set.of();
  private SourceCompiler compiler = SourceCompiler.swc4j();

  private GraalJsPack(Project project) {
    this.project = project;
  }

  /** Starts a pack of the project's entries. */
  public static GraalJsPack of(Project project) {
    return new GraalJsPack(requireNonNull(project, "project"));
  }

  /**
   * Adds files that no import names, with all that they import. Each pattern is a glob or a path
   * from the project's directory, or else the specifier of a module, such as "dayjs/locale/de".
   */
  public GraalJsPack include(String... patterns) {
    this.patterns = List.of(patterns);
    return this;
  }

  /** Further conditions, such as "development". The pack keeps the choices that they make. */
  public GraalJsPack conditions(String... conditions) {
    this.conditions = List.of(conditions);
    return this;
  }

  /** The built-in modules that the program will supply, for which nothing is packed. */
  public GraalJsPack builtins(String... names) {
    builtins = Stream.of(names).map(Builtin::plainName).collect(toUnmodifiableSet());
    return this;
  }

  /** What compiles TypeScript and JSX, in place of swc4j. */
  public GraalJsPack compiler(SourceCompiler compiler) {
    this.compiler = requireNonNull(compiler, "compiler");
    return this;
  }

  /**
   * Writes a jar if the name ends in ".jar" or ".zip", and otherwise a directory. It replaces an
   * earlier pack there, which a failure leaves whole.
   *
   * @throws PackException if an import is broken
   * @throws ResolveException if a file does not compile, a pattern matches nothing, something
   *     cannot be read or written, or a file that no pack has written is in the way
   */
  public PackResult writeTo(Path output) {
    PackPlan plan =
        new PackPlan(project, Compilation.of(project, compiler::compile), conditions, builtins);
    PackFindings findings = plan.walk(patterns, Url.of(output.toAbsolutePath().normalize()));
    if (!findings.errors().isEmpty()) throw new PackException(findings.errors());
    List<PackFile> files = plan.files();
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    List<WrittenFile> written =
        name.endsWith(".jar") || name.endsWith(".zip")
            ? PackWriter.toJar(files, output)
            : PackWriter.toDirectory(files, output);
    return new PackResult(output, written, findings.warnings());
  }
}
