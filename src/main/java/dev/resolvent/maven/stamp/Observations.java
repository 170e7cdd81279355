package dev.resolvent.maven.stamp;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.disk.FileReading;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The questions that a job has put to the disk, each with a short text that changes when the answer
 * does. Threads may share it.
 */
public final class Observations {
  private static final char FILE = 'f';
  private static final char LISTING = 'l';
  private static final char REAL_PATH = 'r';

  private final Map<String, String> answers = new ConcurrentHashMap<>();

  /**
   * Notes all that lies at a path as it is now, in place of what was there before the job wrote it.
   */
  public void noteOutput(Path output) throws IOException {
    answers.keySet().removeIf(question -> Path.of(question.substring(1)).startsWith(output));
    try (Stream<Path> files = Files.walk(output)) {
      files.forEach(this::noteFile);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  void noteFile(Path path) {
    note(FILE, path);
  }

  void noteListing(Path directory) {
    note(LISTING, directory);
  }

  void noteRealPath(Path path) {
    note(REAL_PATH, path);
  }

  private void note(char kind, Path path) {
    answers.computeIfAbsent(kind + path.toString(), Observations::answerTo);
  }

  Map<String, String> all() {
    return answers;
  }

  /** What the disk says now. A file that keeps its size and its time counts as unchanged. */
  static String answerTo(String question) {
    try {
      Path path = Path.of(question.substring(1));
      // Most files that a resolver asks for are absent, and this says so without an exception.
      if (!new File(question.substring(1)).exists()) return "absent";
      if (question.charAt(0) == REAL_PATH) return path.toRealPath().toString();
      if (question.charAt(0) == LISTING)
        return String.join("/", new TreeSet<>(FileReading.names(path)));
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isDirectory()
          ? "directory"
          : file.size() + " " + file.lastModifiedTime().to(TimeUnit.MICROSECONDS);
    } catch (IOException | InvalidPathException e) {
      return "unreadable";
    }
  }
}
