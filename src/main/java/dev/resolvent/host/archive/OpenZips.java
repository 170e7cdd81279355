package dev.resolvent.host.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the zip files that were used last open, since opening one reads its whole index. Besides
 * these, each thread has one open while it reads. Threads may share it.
 */
public final class OpenZips {
  private final int mostIdle;

  /** The eldest comes first. A file that is in use is not in here, so nobody else closes it. */
  private final Map<Path, ZipFile> idle = new LinkedHashMap<>();

  /**
   * Counts the requests to close files. A file that was being read during one is closed once the
   * read ends.
   */
  private long closings;

  public OpenZips(int mostIdle) {
    this.mostIdle = mostIdle;
  }

  interface Reading<T> {
    T from(ZipFile zip) throws IOException;
  }

  <T> T use(Path path, Reading<T> reading) throws IOException {
    ZipFile zip;
    long closingsBefore;
    synchronized (this) {
      zip = idle.remove(path);
      closingsBefore = closings;
    }
    if (zip == null) zip = new ZipFile(path.toFile());
    boolean isKept = false;
    try {
      T result = reading.from(zip);
      isKept = keep(path, zip, closingsBefore);
      return result;
    } finally {
      if (!isKept) closeQuietly(zip);
    }
  }

  private synchronized boolean keep(Path path, ZipFile zip, long closingsBefore) {
    if (closings != closingsBefore || idle.putIfAbsent(path, zip) != null) return false;
    if (idle.size() > mostIdle) closeQuietly(idle.remove(idle.keySet().iterator().next()));
    return true;
  }

  synchronized void close(Path path) {
    closings++;
    closeQuietly(idle.remove(path));
  }

  public synchronized void closeAll() {
    closings++;
    idle.values().forEach(OpenZips::closeQuietly);
    idle.clear();
  }

  private static void closeQuietly(@Nullable ZipFile zip) {
    try {
      if (zip != null) zip.close();
    } catch (IOException ignored) {
      // Nothing was written, so nothing is lost.
    }
  }
}
