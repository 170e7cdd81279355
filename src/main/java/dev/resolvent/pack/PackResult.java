package dev.resolvent.pack;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.WrittenFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a pack holds. It is immutable. */
public final class PackResult {
  /**
   * The files of one package.
   *
   * @param name the package's name and version, as in "react@19.2.0", or "" for the files that
   *     belong to no package
   * @param files how many there are
   * @param bytes their size, before any compression
   */
  public record Part(String name, int files, long bytes) {}

  private final Path output;
  private final List<Part> parts;
  private final List<String> warnings;

  PackResult(Path output, List<WrittenFile> written, List<String> warnings) {
    this.output = output;
    this.warnings = List.copyOf(warnings);
    Map<String, Part> byName = new LinkedHashMap<>();
    for (WrittenFile each : written) {
      String name = nameOfOwner(each.file());
      Part before = byName.getOrDefault(name, new Part(name, 0, 0));
      byName.put(name, new Part(name, before.files() + 1, before.bytes() + each.size()));
    }
    this.parts =
        byName.values().stream()
            .sorted(Comparator.comparingLong(Part::bytes).reversed().thenComparing(Part::name))
            .toList();
  }

  private static String nameOfOwner(PackFile file) {
    GraphPackage owner = file.owner();
    return owner == null ? "" : owner.toString();
  }

  /** The file or the directory that was written. */
  public Path output() {
    return output;
  }

  /** What each package has contributed, the largest first. */
  public List<Part> parts() {
    return parts;
  }

  /** The number of files. */
  public int files() {
    return parts.stream().mapToInt(Part::files).sum();
  }

  /** The size of all files, before any compression. */
  public long bytes() {
    return parts.stream().mapToLong(Part::bytes).sum();
  }

  /** What may be missing when the pack runs, each in a sentence or two. */
  public List<String> warnings() {
    return warnings;
  }
}
