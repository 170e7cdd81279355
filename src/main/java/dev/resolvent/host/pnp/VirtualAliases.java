package dev.resolvent.host.pnp;

import dev.resolvent.pnp.data.PnpPaths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The virtual directories that have been asked about, so that a change to a real file can be
 * reported under each of its URLs. Threads may share it.
 */
public final class VirtualAliases {
  private static final int MOST_ALIASES = 16_384;

  /** The real directory behind each virtual one. */
  private final Map<String, Url> targets = new ConcurrentHashMap<>();

  /** Notes a URL that passes through a virtual folder. */
  public void note(Url virtual) {
    String directory = virtual.directory().toString();
    // A virtual folder often shows the whole project, and every change would then be reported
    // under it. If the URL leads on into a zip file, only that file is noted.
    int mountEnd = PnpPaths.endOfMounts(directory);
    int zipEnd = PnpPaths.endOfZipName(directory, mountEnd);
    String alias = directory.substring(0, zipEnd < 0 ? mountEnd : zipEnd + 1);
    if (!targets.containsKey(alias) && targets.size() < MOST_ALIASES)
      targets.put(alias, FilePaths.canonical(PnpPaths.physical(Url.parse(alias))));
  }

  /** Adds the virtual URLs of the changed files. It is empty if there are too many to list. */
  public Optional<List<Url>> widen(List<Url> changes) {
    if (!changes.isEmpty() && targets.size() >= MOST_ALIASES) return Optional.empty();
    List<Url> widened = new ArrayList<>();
    for (Url change : changes) {
      if (widened.size() > MOST_ALIASES) return Optional.empty();
      widened.add(change);
      if (!change.hasRootedPath()) continue;
      Url changed = FilePaths.canonical(change);
      if (!changed.isDirectory() && changed.name().endsWith(".zip")) {
        changed = changed.asDirectory();
        widened.add(changed);
      }
      addAliases(changed, widened);
    }
    return Optional.of(widened);
  }

  private void addAliases(Url changed, List<Url> widened) {
    targets.forEach(
        (alias, target) -> {
          if (target.isWithin(changed)) widened.add(Url.parse(alias));
          else if (changed.isWithin(target))
            widened.add(Url.parse(alias + changed.toString().substring(target.length())));
        });
  }
}
