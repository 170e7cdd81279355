package dev.resolvent.pack.output;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes packs. The same files give the same bytes, a failure leaves the earlier output whole, and
 * nothing is replaced that no pack has written.
 */
public final class PackWriter {
  /** The earliest time that a zip entry can have in every time zone. */
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  /** Tells whether a file that is in the way is an earlier output. */
  public interface Recognizer {
    boolean isEarlierOutput(Path file) throws IOException;
  }

  private PackWriter() {}

  /** Writes the files into a directory, and lists them there in a record. */
  public static List<WrittenFile> toDirectory(Collection<PackFile> files, Path directory) {
    return update(files, directory, PackRecord.NAME, null);
  }

  /**
   * Writes the files into a directory that may hold other packs and the project itself. {@code
   * name} is that of the pack's main file, after which its record is named.
   */
  public static List<WrittenFile> toSharedDirectory(
      Collection<PackFile> files, Path directory, String name, Recognizer recognizer) {
    return update(files, directory, Neighbours.recordOf(name), recognizer);
  }

  private static List<WrittenFile> update(
      Collection<PackFile> files, Path directory, String record, @Nullable Recognizer ofShared) {
    try {
      Neighbours neighbours = ofShared == null ? null : Neighbours.in(directory, record, ofShared);
      return new DirectoryUpdate(directory, record, neighbours).apply(inOrder(files, record));
    } catch (IOException e) {
      throw IoFailures.coded("write " + directory, e);
    } catch (InvalidPathException e) {
      throw IoFailures.coded("write " + directory, e);
    }
  }

  public static List<WrittenFile> toJar(Collection<PackFile> files, Path jar) {
    List<PackFile> ordered = inOrder(files, PackRecord.NAME);
    List<WrittenFile> written = new ArrayList<>();
    replaceJar(
        jar,
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            Set<String> directories = new HashSet<>();
            for (PackFile file : ordered) {
              startEntry(zip, file.path(), directories);
              written.add(WrittenFile.of(file, zip));
            }
            startEntry(zip, PackRecord.NAME, directories);
            zip.write(PackRecord.text(PackRecord.hashesOf(written)).getBytes(UTF_8));
          }
        });
    return written;
  }

  /** A class loader finds a directory only if that has an entry of its own. */
  private static void startEntry(ZipOutputStream zip, String path, Set<String> directories)
      throws IOException {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      String directory = path.substring(0, slash + 1);
      if (directories.add(directory)) zip.putNextEntry(entry(directory));
    }
    zip.putNextEntry(entry(path));
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    return entry;
  }

  /**
   * A record alone does not show it, because an application's own jar has one too if a pack was
   * written into its resources. A pack's jar has no manifest, and ends in its record.
   */
  private static boolean isPackedJar(Path jar) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(jar)))) {
      String last = "";
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; last = entry.getName()) {
        if (entry.getName().equals(JarFile.MANIFEST_NAME)) return false;
      }
      return last.equals(PackRecord.NAME);
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      return false;
    }
  }

  /** Writes a jar in place of an earlier pack or an empty file. */
  private static void replaceJar(Path file, PackFile.Contents contents) {
    try {
      if (Files.exists(file)
          && !(Files.isRegularFile(file) && (Files.size(file) == 0 || isPackedJar(file))))
        throw DirectoryUpdate.inTheWay(file);
      Path directory = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      Path draft = directory.resolve(DirectoryUpdate.DRAFT + UUID.randomUUID());
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
          contents.writeTo(out);
        }
        Files.move(draft, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw IoFailures.coded("write " + file, e);
    }
  }

  private static List<PackFile> inOrder(Collection<PackFile> files, String record) {
    Set<String> taken = new HashSet<>(Set.of(record));
    for (PackFile file : files) {
      if (!PackRecord.isInside(file.path()))
        throw new ResolveException(
            INVALID_REQUEST, "A pack cannot hold a file at " + Text.quoted(file.path()));
      if (!taken.add(file.path()))
        throw new ResolveException(
            INVALID_REQUEST, "Two files of the pack would lie at " + Text.quoted(file.path()));
    }
    return files.stream().sorted(Comparator.comparing(PackFile::path)).toList();
  }
}
