package dev.resolvent.pack.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.disk.FileReading;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Brings a directory from one pack to the next. All new files are first written to a folder of
 * drafts. Then the old ones are moved out and the new ones in, and if a move fails, those before it
 * are undone. A file that has not changed is left alone.
 */
final class DirectoryUpdate {
  /** How the name of every unfinished file or folder starts. */
  static final String DRAFT = ".resolvent-draft-";

  private record Move(Path from, Path to) {}

  private final Path directory;
  private final Path record;
  private final Deque<Move> done = new ArrayDeque<>();

  /** Null if the pack has the directory to itself. */
  private final @Nullable Neighbours neighbours;

  /** Packs that share a directory may run at once, so each has its own names for drafts. */
  private final String draftPrefix;

  DirectoryUpdate(Path directory, String record, @Nullable Neighbours neighbours) {
    this.neighbours = neighbours;
    this.draftPrefix =
        neighbours == null ? DRAFT : DRAFT + Integer.toHexString(record.hashCode()) + "-";
    this.directory = directory.toAbsolutePath();
    this.record = this.directory.resolve(record);
  }

  static IOException inTheWay(Path file) {
    return new IOException(
        file + " is in the way, and no pack has written it. Delete it, or choose another output");
  }

  List<WrittenFile> apply(List<PackFile> files) throws IOException {
    Map<String, String> before = PackRecord.read(record);
    boolean isNew = !Files.exists(directory);
    deleteDrafts(Files.createDirectories(directory));
    Path drafts = Files.createTempDirectory(directory, draftPrefix);
    try {
      List<WrittenFile> written = new ArrayList<>();
      List<Move> arrivals = new ArrayList<>();
      for (PackFile file : files) {
        Path draft = drafts.resolve("new-" + written.size());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          written.add(WrittenFile.of(file, out));
        }
        arrivals.add(new Move(draft, directory.resolve(file.path())));
      }
      Map<String, String> after = PackRecord.hashesOf(written);
      commit(arrivals, before, after, drafts);
      return written;
    } finally {
      deleteDrafts(directory);
      if (isNew) deleteIfEmpty(directory);
    }
  }

  /** What the earlier pack wrote, and this one does not. A file that someone has edited stays. */
  private List<Path> staleFiles(Map<String, String> before, Map<String, String> after)
      throws IOException {
    List<Path> stale = new ArrayList<>();
    for (String path : new TreeSet<>(before.keySet())) {
      Path file = directory.resolve(path);
      if (after.containsKey(path) || !Files.isRegularFile(file, NOFOLLOW_LINKS)) continue;
      if (neighbours != null && neighbours.packed().contains(path)) continue;
      PackFile present = new PackFile(path, null, out -> Files.copy(file, out));
      String hash = WrittenFile.of(present, OutputStream.nullOutputStream()).sha256();
      if (hash.equals(before.get(path))) stale.add(file);
    }
    return stale;
  }

  private void commit(
      List<Move> arrivals, Map<String, String> before, Map<String, String> after, Path drafts)
      throws IOException {
    List<Path> leaving = staleFiles(before, after);
    List<Move> changes = new ArrayList<>();
    for (Move arrival : arrivals) {
      Path target = arrival.to();
      boolean isFile = Files.isRegularFile(target, NOFOLLOW_LINKS);
      if (isFile && isPacked(target, before)) {
        if (Files.mismatch(arrival.from(), target) < 0) continue;
        leaving.add(target);
      } else if (isSuppliedByNeighbour(arrival)) {
        after.remove(nameOf(target));
        continue;
      } else if (isFile) {
        throw inTheWay(target);
      }
      changes.add(arrival);
    }
    if (changes.isEmpty() && before.equals(after)) return;
    // Should the process be killed between two moves, the next run must know the files of both.
    Map<String, String> both = new HashMap<>(after);
    both.putAll(before);
    writeRecord(both, drafts);
    try {
      for (Path file : leaving) move(file, drafts.resolve("old-" + done.size()));
      for (Move change : changes) {
        if (Files.exists(change.to(), NOFOLLOW_LINKS)) throw inTheWay(change.to());
        move(change.from(), change.to());
      }
      writeRecord(after, drafts);
    } catch (IOException e) {
      for (Move move : done) moveAndTidy(move.to(), move.from());
      if (before.isEmpty()) Files.delete(record);
      else writeRecord(before, drafts);
      throw e;
    }
  }

  private boolean isPacked(Path file, Map<String, String> before) throws IOException {
    String path = nameOf(file);
    return before.containsKey(path) || (neighbours != null && neighbours.isPacked(path, file));
  }

  /**
   * A file with the right bytes, such as the very source, serves as it is and stays its owner's.
   */
  private boolean isSuppliedByNeighbour(Move arrival) throws IOException {
    return neighbours != null
        && Files.isRegularFile(arrival.to())
        && Files.mismatch(arrival.from(), arrival.to()) < 0;
  }

  private void writeRecord(Map<String, String> hashes, Path drafts) throws IOException {
    Path draft = Files.writeString(drafts.resolve("record"), PackRecord.text(hashes));
    Files.move(draft, record, ATOMIC_MOVE);
  }

  private String nameOf(Path file) {
    String separator = directory.getFileSystem().getSeparator();
    return directory.relativize(file).toString().replace(separator, "/");
  }

  private void move(Path from, Path to) throws IOException {
    moveAndTidy(from, to);
    done.push(new Move(from, to));
  }

  /** Folders come and go with the files in them. */
  private void moveAndTidy(Path from, Path to) throws IOException {
    Path folder = requireNonNull(to.getParent());
    if (!Files.isDirectory(folder)) Files.createDirectories(folder);
    Files.move(from, to, ATOMIC_MOVE);
    Path left = requireNonNull(from.getParent());
    if (String.valueOf(left.getFileName()).startsWith(DRAFT)) return;
    while (!left.equals(directory) && deleteIfEmpty(left)) left = requireNonNull(left.getParent());
  }

  private static boolean deleteIfEmpty(Path folder) {
    try {
      return Files.isDirectory(folder, NOFOLLOW_LINKS) && Files.deleteIfExists(folder);
    } catch (IOException notEmpty) {
      return false;
    }
  }

  /** Deletes this run's folder of drafts, and any that a killed run has left. */
  private void deleteDrafts(Path directory) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(directory, draftPrefix + "*")) {
      for (Path folder : folders) {
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) continue;
        for (String name : FileReading.names(folder)) Files.delete(folder.resolve(name));
        Files.delete(folder);
      }
    }
  }
}
