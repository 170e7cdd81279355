package dev.resolvent.project;

import dev.resolvent.host.Host;
import dev.resolvent.host.LockedHost;
import dev.resolvent.host.npm.lock.LockfileSearch;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.project.files.SourceFiles;
import dev.resolvent.url.Url;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the lockfiles that a project's entries are installed from. */
final class LockedEntries {
  private LockedEntries() {}

  /** A host that shows the packages of each of them. */
  static Host over(Host host, LockedHost.Builder options, List<Url> entries) {
    ProjectFiles files = new ProjectFiles(host);
    Set<Url> roots = new LinkedHashSet<>();
    for (Url entry : entries) {
      if (!entry.isFile()) continue;
      Url start =
          files.realPath(files.has(entry.asDirectory()) ? entry.asDirectory() : entry).directory();
      Url above = LockfileSearch.nearest(start, files::has);
      Set<Url> found = above != null ? Set.of(above.directory()) : beneath(start, files);
      // Without a lockfile, opening the host says what is missing.
      roots.addAll(found.isEmpty() ? Set.of(start) : found);
    }
    Host shown = host;
    for (Url root : roots) shown = options.open(shown, root);
    return shown;
  }

  /** The top of a Java repository has no lockfile, but the folders of its front ends do. */
  private static Set<Url> beneath(Url directory, ProjectFiles files) {
    Set<Url> seen = new HashSet<>();
    Set<Url> ofNpm = new LinkedHashSet<>();
    Set<Url> ofOthers = new LinkedHashSet<>();
    for (Url source : new SourceFiles(files, directory, Integer.MAX_VALUE).sources()) {
      Url lockfile =
          seen.add(source.directory())
              ? LockfileSearch.nearest(source.directory(), files::has)
              : null;
      if (lockfile != null)
        (LockfileSearch.isOfNpm(lockfile) ? ofNpm : ofOthers).add(lockfile.directory());
    }
    return ofNpm.isEmpty() ? ofOthers : ofNpm;
  }
}
