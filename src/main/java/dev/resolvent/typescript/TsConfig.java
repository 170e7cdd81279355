package dev.resolvent.typescript;

import dev.resolvent.machine.Task;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.typescript.config.Chain;
import dev.resolvent.typescript.config.ConfigCache;
import dev.resolvent.typescript.config.LoadConfig;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;

/**
 * A tsconfig that has been loaded with all that it extends. It never changes, and threads may share
 * it.
 *
 * <pre>{@code
 * TsConfig config = Resolver.run(TsConfig.load(Url.of(Path.of("tsconfig.json"))), host);
 * config.warnings().forEach(System.err::println);
 * Algorithm typeScript = TypeScript.builder().tsconfig(config).build();
 * }</pre>
 *
 * <p>Loading fails with {@code INVALID_PACKAGE_CONFIGURATION} if a file is malformed or names an
 * unknown strategy.
 */
public final class TsConfig {
  private final Url url;
  private final List<Url> files;
  private final List<String> warnings;
  private final CompilerOptions options;

  private TsConfig(Chain chain) {
    url = chain.url();
    files = chain.urls();
    warnings = chain.warnings();
    options = chain.options();
  }

  /** The task that loads a tsconfig, or the tsconfig.json in a directory. It must exist. */
  public static Task<TsConfig> load(Url file) {
    LoadConfig loader = LoadConfig.named(file, new ConfigCache(CompilerOptions.NONE));
    return TaskMachine.of(file, loader, chain -> new TsConfig(chain.value()));
  }

  /** The task that loads the tsconfig.json beside a file or nearest above it, if there is one. */
  public static Task<Optional<TsConfig>> loadNearest(Url file) {
    LoadConfig loader = LoadConfig.nearest(file, new ConfigCache(CompilerOptions.NONE));
    return TaskMachine.of(file, loader, chain -> chain.toOptional().map(TsConfig::new));
  }

  /** Where the tsconfig is. */
  public Url url() {
    return url;
  }

  /** Every tsconfig that was read, bases before what extends them: the files to watch. */
  public List<Url> files() {
    return files;
  }

  /** The strategy that the options name or imply. */
  public Strategy strategy() {
    return Strategy.valueOf(options.strategy().name());
  }

  /** What was passed over: an {@code extends} that is missing or circular, or a misfit value. */
  public List<String> warnings() {
    return warnings;
  }

  CompilerOptions options() {
    return options;
  }

  @Override
  public String toString() {
    return url + " (" + strategy() + ")";
  }
}
