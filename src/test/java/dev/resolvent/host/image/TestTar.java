package dev.resolvent.host.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.testing.Served;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Writes a tar archive, with names exactly as they are given. */
final class TestTar {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8");

  TestTar() {
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    tar.setAddPaxHeadersForNonAsciiNames(true);
  }

  /** A layer with one module. */
  static byte[] module(String name, String text) {
    return new TestTar().file("jk/modules/" + name, text).gzipped();
  }

  TestTar file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  TestTar file(String name, byte[] contents) {
    return add(name, TarConstants.LF_NORMAL, "", contents);
  }

  TestTar directory(String name) {
    return add(name + "/", TarConstants.LF_DIR, "", new byte[0]);
  }

  TestTar symlink(String name, String target) {
    return add(name, TarConstants.LF_SYMLINK, target, new byte[0]);
  }

  TestTar hardLink(String name, String target) {
    return add(name, TarConstants.LF_LINK, target, new byte[0]);
  }

  /** GNU's header for the name of the next entry. The library takes minutes to write a huge one. */
  TestTar longName(String name) {
    return add("././@LongLink", TarConstants.LF_GNUTYPE_LONGNAME, "", name.getBytes(UTF_8));
  }

  TestTar pipe(String name) {
    return add(name, TarConstants.LF_FIFO, "", new byte[0]);
  }

  private TestTar add(String name, byte type, String target, byte[] contents) {
    TarArchiveEntry entry = new TarArchiveEntry(name, type, true);
    entry.setModTime(0);
    entry.setLinkName(target);
    entry.setSize(contents.length);
    try {
      tar.putArchiveEntry(entry);
      tar.write(contents);
      tar.closeArchiveEntry();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  byte[] plain() {
    try {
      tar.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  byte[] gzipped() {
    return Served.gzip(plain());
  }
}
