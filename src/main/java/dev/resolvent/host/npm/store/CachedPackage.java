package dev.resolvent.host.npm.store;

import dev.resolvent.host.archive.ArchiveContents;
import dev.resolvent.host.archive.SummedStream;
import dev.resolvent.host.disk.FileReading;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the files of one entry of the cache, and has the entry fetched again if it is damaged. */
final class CachedPackage implements ArchiveContents {
  private interface Reading {
    void from(InputStream file) throws IOException;
  }

  private final Path entry;
  private final PackageIndex index;

  /** Writes the entry anew. The same tarball gives the same bytes, so the index stays true. */
  private final Runnable repair;

  CachedPackage(Path entry, PackageIndex index, Runnable repair) {
    this.entry = entry;
    this.index = index;
    this.repair = repair;
  }

  @Override
  public List<String> names() {
    return index.names();
  }

  @Override
  public byte @Nullable [] read(String name, int most) throws IOException {
    long size = index.spanOf(name).size();
    if (size > most) return null;
    byte[] bytes = new byte[(int) size];
    readWhole(name, file -> file.readNBytes(bytes, 0, bytes.length));
    return bytes;
  }

  /** The file is read once beforehand, because a repair would be too late halfway through it. */
  @Override
  public InputStream open(String name) throws IOException {
    readWhole(name, file -> file.transferTo(OutputStream.nullOutputStream()));
    return openChecked(name);
  }

  private void readWhole(String name, Reading reading) throws IOException {
    if (succeeds(name, reading)) return;
    synchronized (this) {
      // Another thread may have repaired it meanwhile.
      if (succeeds(name, reading)) return;
      repair.run();
    }
    try (InputStream file = openChecked(name)) {
      reading.from(file);
    }
  }

  private boolean succeeds(String name, Reading reading) {
    try (InputStream file = openChecked(name)) {
      reading.from(file);
      return true;
    } catch (IOException damagedOrDeleted) {
      return false;
    }
  }

  private InputStream openChecked(String name) throws IOException {
    PackageIndex.Span span = index.spanOf(name);
    InputStream in = FileReading.open(entry);
    try {
      in.skipNBytes(span.start());
      return new SummedStream(in, span.size(), Integer.toUnsignedLong(span.crc()));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public long weight() {
    return 100L * index.size();
  }
}
