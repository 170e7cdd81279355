package dev.resolvent.host.archive;

import dev.resolvent.manifest.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** A zip file that a host has handed over as bytes. It can only be read from its start. */
public final class ZipInMemory implements ArchiveContents {
  /** The record that ends a zip file has 22 bytes, and a comment may follow it. */
  private static final int END_RECORD = 22;

  private static final int LONGEST_COMMENT = 65_535;

  private final byte[] bytes;

  public ZipInMemory(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    int listed = listedEntries();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry())
        names.add(entry.getName());
    }
    // A stream takes whatever it does not understand for the end of the entries.
    if (names.size() < listed) throw new ZipException("some of its entries are damaged");
    return names;
  }

  private int listedEntries() throws ZipException {
    int last = bytes.length - END_RECORD;
    for (int at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
      if (bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 5 && bytes[at + 3] == 6)
        return (bytes[at + 10] & 0xFF) | ((bytes[at + 11] & 0xFF) << 8);
    }
    throw new ZipException("it is cut short, or is no zip file");
  }

  @Override
  public byte @Nullable [] read(String name, int most) throws IOException {
    return Entries.measureAndRead(() -> open(name), most);
  }

  @Override
  public InputStream open(String name) throws IOException {
    ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes));
    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
      if (entry.getName().equals(name)) return in;
    }
    in.close();
    throw new ZipException("it lacks " + Text.quoted(name));
  }

  @Override
  public long weight() {
    return bytes.length;
  }
}
