package dev.resolvent.project.rules;

import dev.resolvent.driver.Resolver;
import dev.resolvent.driver.Trace;
import dev.resolvent.machine.Resolution;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the folder that the start of a specifier stands for, as "@/views/" or "icons/solid/" may.
 */
public final class Folders {
  /**
   * A name that no folder is likely to have, with the extension that patterns in "exports" want.
   */
  private static final String PROBE = "no-such-file-0f3a.js";

  private Folders() {}

  /**
   * The rules only find files, so they are asked for one that is not there, and the folder is where
   * they looked. {@code start} ends in a slash. Returns null if there is no such folder.
   */
  static @Nullable Url find(ProjectFiles files, Resolver resolver, String start, Url importer) {
    return find(files, resolver::trace, start, importer);
  }

  /** The same, for any rules that can trace a specifier from an importer. */
  public static @Nullable Url find(
      ProjectFiles files, BiFunction<String, Url, Trace> rules, String start, Url importer) {
    if (Paths.isRelative(start) && importer.isFile()) {
      Url folder = FilePaths.resolve(importer, start);
      return files.has(folder) ? folder : null;
    }
    Trace trace = rules.apply(start + PROBE, importer);
    Url found = trace.resolution().map(Resolution::url).orElse(null);
    // A server's rules name a file without asking whether it exists.
    if (found != null && found.hasRootedPath() && found.name().equals(PROBE))
      return found.directory();
    for (Url missing : trace.missing()) {
      if (missing.name().equals(PROBE) && files.has(missing.directory()))
        return files.realPath(missing.directory());
    }
    return null;
  }
}
