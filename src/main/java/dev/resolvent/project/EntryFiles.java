package dev.resolvent.project;

import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.project.files.SourceFiles;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that a project's entries stand for. */
final class EntryFiles {
  private final List<Url> directories = new ArrayList<>();
  private final Set<Url> named = new HashSet<>();
  private final List<Url> all = new ArrayList<>();
  private final Map<Url, String> passedOver = new LinkedHashMap<>();

  private final ProjectFiles files;

  EntryFiles(Host host, List<Url> entries, boolean followsLinks) {
    files = new ProjectFiles(host);
    for (Url entry : entries) {
      if (!entry.isFile() || !entry.isDirectory()) {
        named.add(entry);
        all.add(entry);
        continue;
      }
      directories.add(entry);
      SourceFiles listing = new SourceFiles(files, entry, Integer.MAX_VALUE);
      for (Url file : listing.sources()) all.add(followsLinks ? files.host().realPath(file) : file);
      passedOver.putAll(listing.passedOver());
    }
    passedOver
        .keySet()
        .removeIf(place -> place.isDirectory() && isInNamedDirectory(files.realPath(place)));
  }

  /** The files that were named, and the sources in the directories that were named. */
  List<Url> all() {
    return all;
  }

  /** What could not be listed, or read to tell which files count. */
  Map<Url, ResolveException> faults() {
    return files.faults();
  }

  Map<Url, String> passedOver() {
    return passedOver;
  }

  boolean isNamed(Url file) {
    return named.contains(file);
  }

  boolean isInNamedDirectory(Url file) {
    for (Url directory : directories) {
      if (file.isWithin(directory)) return true;
    }
    return false;
  }
}
