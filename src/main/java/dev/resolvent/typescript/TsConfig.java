package dev.resolvent.typescript;

import dev.resolvent.machine.Task;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigChoice;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.CompilerVersion;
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
  private final ConfigChoice choice;

  private TsConfig(ConfigChoice choice) {
    this.choice = choice;
  }

  /** The task that loads a tsconfig, or the tsconfig.json in a directory. It must exist. */
  public static Task<TsConfig> load(Url file) {
    return TaskMachine.of(
        file,
        ChooseConfig.named(file, false, newLoader()),
        found -> new TsConfig(found.orElseThrow()));
  }

  /** The task that loads the tsconfig.json beside a file or nearest above it, if there is one. */
  public static Task<Optional<TsConfig>> loadNearest(Url file) {
    return TaskMachine.of(
        file, ChooseConfig.nearest(file, newLoader()), found -> found.map(TsConfig::new));
  }

  /**
   * The task that loads the config that owns a file, as {@link TypeScript.Builder#owningTsconfig()}
   * chooses it. The result is empty only if there is no config above the file.
   */
  public static Task<Optional<TsConfig>> loadOwner(Url file) {
    return TaskMachine.of(
        file, ChooseConfig.owning(file, newLoader()), found -> found.map(TsConfig::new));
  }

  private static ConfigLoader newLoader() {
    return new ConfigLoader(CompilerOptions.NONE);
  }

  /** Where the tsconfig is. */
  public Url url() {
    return choice.project().url();
  }

  /** Every tsconfig that was read, bases before what extends them: the files to watch. */
  public List<Url> files() {
    return choice.project().urls();
  }

  /** The strategy that the options name, or that they imply in TypeScript 5.9. */
  public Strategy strategy() {
    return Strategy.valueOf(choice.project().options().strategy(CompilerVersion.DEFAULT).name());
  }

  /** What was passed over: an {@code extends} that is missing or circular, or a misfit value. */
  public List<String> warnings() {
    return choice.project().warnings();
  }

  ConfigChoice choice() {
    return choice;
  }

  @Override
  public String toString() {
    return url() + " (" + strategy() + ")";
  }
}
