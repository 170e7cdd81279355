package dev.resolvent.pnp.data;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Installation;
import dev.resolvent.machine.stack.Memo;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;

/** One Yarn project, as the frames that find packages see it. Threads may share it. */
public final class PnpInstallation implements Installation {
  private final Url firstDirectory;
  private final ParsedTables tables = new ParsedTables();
  private final PartlyIgnoredDirectories partlyIgnored = new PartlyIgnoredDirectories();

  private final Memo.Routine<Optional<PnpProject>> loadProject =
      new Memo.Routine<>() {
        @Override
        public Frame<Optional<PnpProject>> frameFor(Url directory) {
          return new LoadPnpProject(directory, tables);
        }

        @Override
        public long weigh(Optional<PnpProject> project) {
          // The table is kept alive by this installation, whether or not a resolver remembers it.
          return 500;
        }
      };

  /** The project is the nearest at or above {@code place}, which may be a file or a directory. */
  public PnpInstallation(Url place) {
    if (!place.hasRootedPath()) throw new IllegalArgumentException(place + " is in no directory");
    this.firstDirectory = FilePaths.canonical(place).asDirectory();
  }

  public Algorithm applyTo(Algorithm rules) {
    return new Algorithm() {
      @Override
      public Machine start(String specifier, Url parent) {
        return givenTo(rules.start(specifier, parent));
      }

      @Override
      public Url cacheKey(Url parent) {
        return partlyIgnored.holds(parent) ? parent : rules.cacheKey(parent);
      }
    };
  }

  public <M extends Machine> M givenTo(M machine) {
    if (machine instanceof Installation.User user) user.use(this);
    return machine;
  }

  @Override
  public Frame<Optional<Reach>> reachOf(Url importer) {
    return new FindReach(FilePaths.canonical(importer));
  }

  @Override
  public String ruleName() {
    return "Plug'n'Play";
  }

  /** FIND_PNP_MANIFEST, and then FIND_LOCATOR. */
  private final class FindReach extends Frame<Optional<Reach>> {
    private final Url importer;

    FindReach(Url importer) {
      this.importer = importer;
    }

    @Override
    protected Move start() {
      return callOnce(loadProject, firstDirectory, this::findOwner);
    }

    private Move findOwner(Optional<PnpProject> project) {
      if (project.isPresent() && project.get().mayDependOnName(importer))
        partlyIgnored.add(importer.directory());
      Optional<Reach> reach = project.map(found -> found.reachOf(importer));
      if (reach.isEmpty()) note(() -> whyUncovered(project));
      return finish(reach);
    }

    private String whyUncovered(Optional<PnpProject> project) {
      String why =
          project.isPresent()
              ? project.get().whyUncovered(importer)
              : "there is no " + PnpFiles.SCRIPT + " from " + firstDirectory + " upwards";
      return "Plug'n'Play does not apply, because " + why + ".";
    }
  }
}
