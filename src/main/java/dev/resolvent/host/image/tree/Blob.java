package dev.resolvent.host.image.tree;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read any number of times. */
public interface Blob {
  long size();

  InputStream open() throws IOException;

  /** All the bytes. The caller has checked that they are few enough. */
  default byte[] bytes() throws IOException {
    byte[] bytes = new byte[Math.toIntExact(size())];
    try (InputStream in = open()) {
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
        throw new IOException("it has changed since it was found");
      }
    }
    return bytes;
  }

  /** The regular file at a path, or null if there is nothing. */
  static @Nullable Blob at(Path path) throws IOException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (NoSuchFileException e) {
      return null;
    }
    if (!attributes.isRegularFile()) throw new IOException(path + " is not a regular file");
    return new UnpackedDirectory.DiskFile(path, attributes.size());
  }
}
