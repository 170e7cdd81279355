package dev.resolvent.pack;

import static java.util.stream.Collectors.groupingBy;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.WrittenFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** What a pack holds. It is immutable. */
public final class PackResult {
  /** The files of one package. */
  public static final class Part {
    private final String name;
    private final int files;
    private final long bytes;

    private Part(String name, List<WrittenFile> written) {
      this.name = name;
      this.files = written.size();
      this.bytes = written.stream().mapToLong(WrittenFile::size).sum();
    }

    /** The package's name and version, as in "react@19.2.0", or "" for the files of no package. */
    public String name() {
      return name;
    }

    /** The number of files. */
    public int files() {
      return files;
    }

    /** Their size, before any compression. */
    public long bytes() {
      return bytes;
    }

    /** A description for people, whose form may change. */
    @Override
    public String toString() {
      return name + " (" + Text.count(files, "file") + ", " + bytes + " bytes)";
    }
  }

  private final Path output;
  private final List<Part> parts;
  private final List<String> warnings;

  PackResult(Path output, List<WrittenFile> written, List<String> warnings) {
    this.output = output;
    this.warnings = List.copyOf(warnings);
    this.parts =
        written.stream().collect(groupingBy(each -> nameOfOwner(each.file()))).entrySet().stream()
            .map(owned -> new Part(owned.getKey(), owned.getValue()))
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
