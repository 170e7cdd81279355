package dev.resolvent.pack.jvm;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.pack.output.Licences;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells which package a file belongs to, and lists a folder's files. Every fault is thrown. */
final class PackageFolders {
  private static final int MOST_NAMES = 200_000;

  private final Host host;
  private final Map<Url, Optional<GraphPackage>> owners = new HashMap<>();

  PackageFolders(Host host) {
    this.host = host;
  }

  /** The folder that was installed in node_modules, or else the nearest package that has a name. */
  @Nullable GraphPackage ownerOf(Url file) {
    return owners.computeIfAbsent(file.directory(), this::findOwner).orElse(null);
  }

  private Optional<GraphPackage> findOwner(Url start) {
    boolean isInstalled = start.path().contains("/node_modules/");
    for (Url at = start; at != null; at = at.parent()) {
      String installedName = installedName(at);
      if (isInstalled && installedName == null) continue;
      Manifest manifest = manifestIn(at);
      String name = isInstalled || manifest == null ? installedName : manifest.string("name");
      String version = manifest == null ? null : manifest.string("version");
      if (name != null)
        return Optional.of(new GraphPackage(at, name, requireNonNullElse(version, "")));
    }
    return Optional.empty();
  }

  private static @Nullable String installedName(Url folder) {
    Url above = folder.parent();
    if (above == null) return null;
    String name = PercentEncoding.decode(folder.name());
    if (FilePaths.isNodeModules(above)) return name.startsWith("@") ? null : name;
    Url modules = above.parent();
    return above.name().startsWith("@") && modules != null && FilePaths.isNodeModules(modules)
        ? PercentEncoding.decode(above.name()) + "/" + name
        : null;
  }

  @Nullable Manifest manifestIn(Url directory) {
    Url file = PackageFile.urlIn(directory);
    return HostFailures.asking(file, () -> host.manifest(file));
  }

  /** The directory of the package.json that gives a file its type, or null. */
  @Nullable Url scopeOf(Url file) {
    for (Url at = file.directory(); at != null && !FilePaths.isNodeModules(at); at = at.parent()) {
      if (isFile(PackageFile.urlIn(at))) return at;
    }
    return null;
  }

  List<Url> licencesOf(GraphPackage owner) {
    return Licences.in(host, owner.directory());
  }

  boolean isFile(Url url) {
    return url.isFile() && !url.isDirectory() && HostFailures.asking(url, () -> host.exists(url));
  }

  boolean isDirectory(Url url) {
    return HostFailures.asking(url, () -> host.isDirectory(url.asDirectory(), false));
  }

  Url realPath(Url url) {
    return HostFailures.asking(url, () -> host.realPath(url));
  }

  /** The files beneath a folder, in order, as far as each name on the way passes a test. */
  List<Url> filesIn(Url folder, Predicate<String> isWanted) {
    List<Url> files = new ArrayList<>();
    Set<Url> listed = new HashSet<>();
    Deque<Url> waiting = new ArrayDeque<>(List.of(folder));
    while (!waiting.isEmpty()) {
      Url directory = waiting.remove();
      if (!listed.add(realPath(directory))) continue;
      for (String name : namesIn(directory)) {
        if (!isWanted.test(name)) continue;
        Url child = ProjectFiles.child(directory, name);
        if (isDirectory(child)) waiting.add(child.asDirectory());
        else if (isFile(child)) files.add(child);
      }
      if (files.size() + listed.size() > MOST_NAMES)
        throw new ResolveException(
            ErrorCode.LIMIT_EXCEEDED, folder + " passes the limit of 200,000 files to pack");
    }
    return files;
  }

  private List<String> namesIn(Url directory) {
    return HostFailures.asking(directory, () -> host.list(directory))
        .orElseThrow(() -> new ResolveException(ErrorCode.IO_FAILURE, "Cannot list " + directory))
        .stream()
        .sorted()
        .toList();
  }

  /** Installers and tools keep their files under such names, and users their secrets. */
  static boolean isHiddenOrInstalled(String name) {
    return name.startsWith(".") || name.equals("node_modules");
  }
}
