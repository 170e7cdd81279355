package dev.resolvent.pack.compile;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Task;
import dev.resolvent.machine.stack.TaskMachine;
import dev.resolvent.project.rules.ProjectInternals;
import dev.resolvent.typescript.config.ChooseConfig;
import dev.resolvent.typescript.config.ConfigLoader;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Finds the compiler options of each file. Threads may share it. */
final class Tsconfigs {
  private final Host host;
  private final @Nullable ProjectInternals<?> project;
  private final ConfigLoader loader = new ConfigLoader(CompilerOptions.NONE);

  Tsconfigs(Host host, @Nullable ProjectInternals<?> project) {
    this.host = host;
    this.project = project;
  }

  /** Throws if the tsconfig is malformed. */
  CompilerOptions optionsOf(Url file) {
    Url named = project == null ? null : project.choices().tsconfig();
    Task<CompilerOptions> task =
        TaskMachine.of(
            file,
            named == null
                ? ChooseConfig.owning(file, loader)
                : ChooseConfig.named(named, false, loader),
            found -> found.map(choice -> choice.project().options()).orElse(CompilerOptions.NONE));
    return Resolver.run(project == null ? task : project.installations().givenTo(task, file), host);
  }
}
