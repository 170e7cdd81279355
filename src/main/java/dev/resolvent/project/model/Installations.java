package dev.resolvent.project.model;

import dev.resolvent.machine.Machine;
import dev.resolvent.pnp.data.PnpInstallation;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds how the packages of each importer are installed. Threads may share it. */
public final class Installations {
  private final @Nullable YarnProjects yarn;
  private final @Nullable PnpInstallation named;
  private final Map<Url, Optional<PnpInstallation>> byDirectory = new ConcurrentHashMap<>();

  private Installations(@Nullable YarnProjects yarn, @Nullable PnpInstallation named) {
    this.yarn = yarn;
    this.named = named;
  }

  /** Each importer goes by the Plug'n'Play project that it is in, or else by node_modules. */
  public static Installations discovered(YarnProjects yarn) {
    return new Installations(yarn, null);
  }

  /** Every importer goes by one project's table, or by node_modules if that is null. */
  public static Installations fixed(@Nullable PnpInstallation project) {
    return new Installations(null, project);
  }

  /** The table for an importer, or null if its packages are in node_modules. */
  public @Nullable PnpInstallation of(Url importer) {
    if (yarn == null || !importer.isFile()) return named;
    Optional<PnpInstallation> known = byDirectory.get(importer.directory());
    if (known == null) {
      synchronized (yarn) {
        Url project = yarn.projectOf(importer);
        known = project == null ? Optional.empty() : Optional.of(yarn.installation(project));
      }
      byDirectory.put(importer.directory(), known);
    }
    return known.orElse(null);
  }

  /** Lets a machine that has not started find the importer's packages. */
  public <M extends Machine> M givenTo(M machine, Url importer) {
    PnpInstallation installation = of(importer);
    return installation == null ? machine : installation.givenTo(machine);
  }
}
