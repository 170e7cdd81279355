package dev.resolvent.project.files;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that steer a check, such as a .gitignore or a bundler's config. One that cannot
 * be read is remembered as a fault, so that the rest is still checked. Threads may share it.
 */
public final class ProjectFiles {
  private final Host host;
  private final Map<Url, ResolveException> faults = new ConcurrentHashMap<>();

  public ProjectFiles(Host host) {
    this.host = host;
  }

  public Host host() {
    return host;
  }

  /** What could not be read so far, and why. */
  public Map<Url, ResolveException> faults() {
    return Map.copyOf(faults);
  }

  public void addFault(Url place, Exception thrown) {
    faults.putIfAbsent(
        place, HostFailures.unreadable(place, HostFailures.keepingInterrupt(thrown)));
  }

  /** The bytes of a file, or null if there is none or it cannot be read. */
  public byte @Nullable [] read(Url file) {
    return read(file, SizeLimit.SOURCE);
  }

  byte @Nullable [] read(Url file, int mostBytes) {
    try {
      return host.exists(file) ? host.read(file, mostBytes) : null;
    } catch (Exception e) {
      addFault(file, e);
      return null;
    }
  }

  /** The text of a file, or "" if there is none or it cannot be read. */
  public String text(Url file) {
    byte[] bytes = read(file);
    return bytes == null ? "" : Text.decode(bytes);
  }

  /** The sorted names in a directory; none if there is no such directory or it cannot be listed. */
  public List<String> names(Url directory) {
    try {
      List<String> names = new ArrayList<>(host.list(directory).orElse(List.of()));
      Collections.sort(names);
      return names;
    } catch (Exception e) {
      addFault(directory, e);
      return List.of();
    }
  }

  /** Whether something is known to exist. Whatever needs a place that is unreadable reports it. */
  public boolean has(Url place) {
    try {
      return place.isDirectory() ? host.isDirectory(place, false) : host.exists(place);
    } catch (Exception cannotTell) {
      return false;
    }
  }

  /** The file need not exist, and then the nearest directory that does has its links followed. */
  public Url realPath(Url module) {
    if (!module.isFile()) return module;
    Url file = module.withoutQueryAndFragment();
    for (Url existing = file; existing != null; existing = existing.parent()) {
      if (!has(existing)) continue;
      Url real = followLinks(existing);
      if (real.equals(existing)) break;
      return existing.equals(file)
          ? real
          : FilePaths.sibling(real, file.toString().substring(existing.length()));
    }
    return module;
  }

  private Url followLinks(Url place) {
    return HostFailures.asking(place, () -> host.realPath(place));
  }

  /** The URL of a name that a listing has given, whatever characters it has. */
  public static Url child(Url directory, String name) {
    return FilePaths.sibling(directory, PercentEncoding.FILE_PATH.encode(name));
  }
}
