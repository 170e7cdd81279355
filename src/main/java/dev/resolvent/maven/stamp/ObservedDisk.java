package dev.resolvent.maven.stamp;

import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.url.Url;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The disk, with each question noted before it is answered. Listings leave out the build's own
 * directory, so that no check takes an earlier pack for sources.
 */
public final class ObservedDisk implements Host {
  private final Host disk = DiskHost.create();
  private final Observations seen;
  private final Url buildDirectory;

  public ObservedDisk(Observations seen, Path buildDirectory) {
    this.seen = seen;
    this.buildDirectory = disk.realPath(Url.of(buildDirectory).asDirectory());
  }

  private Url noted(Url url, Consumer<Path> note) {
    try {
      if (url.isFile()) note.accept(url.withoutQueryAndFragment().toPath());
    } catch (IllegalArgumentException noPath) {
      // No file can ever have such a name.
    }
    return url;
  }

  private Url noted(Url url) {
    return noted(url, seen::noteFile);
  }

  @Override
  public @Nullable Manifest manifest(Url url) {
    return disk.manifest(noted(url));
  }

  @Override
  public boolean exists(Url url) {
    return disk.exists(noted(url));
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    return disk.isDirectory(noted(url), assumed);
  }

  @Override
  public Url realPath(Url url) {
    return disk.realPath(noted(url, seen::noteRealPath));
  }

  @Override
  public byte @Nullable [] read(Url url) {
    return disk.read(noted(url));
  }

  @Override
  public byte @Nullable [] read(Url url, int mostBytes) {
    return disk.read(noted(url), mostBytes);
  }

  @Override
  public @Nullable InputStream openStream(Url url) {
    return disk.openStream(noted(url));
  }

  @Override
  public @Nullable String text(Url url) {
    return disk.text(noted(url));
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    return disk.list(noted(directory, seen::noteListing))
        .map(names -> names.stream().filter(name -> !isBuildDirectory(directory, name)).toList());
  }

  private boolean isBuildDirectory(Url directory, String name) {
    return ProjectFiles.child(directory.asDirectory(), name).asDirectory().equals(buildDirectory);
  }

  @Override
  public long generation() {
    return disk.generation();
  }
}
