package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The routine {@code prebuilds}: the folders of that name in a package and above it. Each host
 * takes its addon from the nearest folder that has one.
 */
final class PrebuildsFrame extends Routine {
  private final Addon addon;
  private final List<AddonHost> unserved;
  private final List<String> extensions;
  private @Nullable Url next;
  private Status soFar = Status.UNRESOLVED;

  PrebuildsFrame(Addon addon, Url directory, List<AddonHost> unserved, List<String> extensions) {
    this.addon = addon;
    this.unserved = unserved;
    this.extensions = extensions;
    this.next = ManifestWalk.directoryOf(directory);
  }

  @Override
  protected Move start() {
    return searchNext(Status.UNRESOLVED);
  }

  private Move searchNext(Status last) {
    soFar = soFar.and(last);
    Url directory = next;
    if (directory == null || unserved.isEmpty()) return finish(soFar);
    next = ManifestWalk.parentOf(directory);
    return call(new InFolder(directory.resolve("prebuilds/")), this::searchNext);
  }

  private final class InFolder extends EachHost {
    private final Url folder;

    InFolder(Url folder) {
      super(unserved);
      this.folder = folder;
    }

    /** Bare offers each of a host's names, even after one has been found. */
    @Override
    Routine searchFor(AddonHost host) {
      return new InTurn<>(addon.prebuildsFor(host), Stop.NEVER) {
        @Override
        Routine routineFor(String path) {
          return new AddonFileFrame(path, folder, extensions);
        }
      };
    }

    @Override
    List<String> conditionsOf(AddonHost host) {
      return host.conditions();
    }
  }

  @Override
  protected String rule() {
    return "prebuilds";
  }
}
