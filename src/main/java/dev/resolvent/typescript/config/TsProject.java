package dev.resolvent.typescript.config;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.typescript.files.FileSet;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.options.SettingsByVersion;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tsconfig merged with all that it extends. It never changes, and threads may share it. */
public final class TsProject {
  private final ExtendsChain chain;
  private final List<String> warnings;
  private final CompilerOptions options;
  private final FileSet files;
  private final SettingsByVersion settings;
  private final @Nullable ResolveException fault;

  /** {@code overrides} win over every tsconfig, as options on tsc's command line do. */
  TsProject(ExtendsChain chain, CompilerOptions overrides) {

    Url url = chain.outermost().url;
    this.chain = chain;
    this.warnings = List.copyOf(chain.warnings);
    this.options = chain.options.overriddenBy(overrides);
    this.settings = new SettingsByVersion(options, url);
    this.fault = chain.inherited(file -> file.fault);
    this.files =
        new FileSet(
            url.directory(),
            options,
            chain.inherited(file -> file.files),
            chain.inherited(file -> file.include),
            chain.inherited(file -> file.exclude));
  }

  public Url url() {
    return chain.outermost().url;
  }

  /** Every file that was read, with bases before what extends them. */
  public List<Url> urls() {
    return chain.files.stream().map(file -> file.url).distinct().toList();
  }

  public List<String> warnings() {
    return warnings;
  }

  public CompilerOptions options() {
    return options;
  }

  public Settings settings(CompilerVersion version) {
    return settings.under(version);
  }

  FileSet files() {
    return files;
  }

  /** References are the one thing that {@code extends} does not pass on. */
  List<Url> references() {
    return chain.outermost().references;
  }

  /** Whether the tsconfig has no files of its own, and only leads to other projects. */
  boolean isSolution() {
    return files.isEmpty() && !references().isEmpty();
  }

  @Nullable ResolveException fault() {
    return fault;
  }

  /** Returns this project, or throws if one of its files is malformed. */
  TsProject checked() {
    if (fault == null) return this;
    // The fault is shared between resolutions, so each gets an exception of its own.
    String message = String.valueOf(fault.getMessage());
    Throwable cause = fault.getCause();
    throw cause == null
        ? new ResolveException(fault.code(), message)
        : new ResolveException(fault.code(), message, cause);
  }

  /** Whether merging a chain would give this project again. */
  boolean isMadeOf(ExtendsChain other) {
    return chain.files.equals(other.files) && chain.warnings.equals(other.warnings);
  }

  long weight() {
    return 2_000 + 8 * chain.characters();
  }
}
