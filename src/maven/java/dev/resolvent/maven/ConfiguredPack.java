package dev.resolvent.maven;

import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of the POM that asks for a pack. Maven sets its fields from the children. */
abstract class ConfiguredPack {
  List<String> entries = List.of();
  @Nullable File output;

  abstract String name();

  abstract Path defaultOutput(Path classes, Path build);

  /** Its other fields, as a text that changes whenever one of them does. */
  abstract String options();

  /** The file or the directory that holds all that a pack with this output writes. */
  Path extentOf(Path output) {
    return output;
  }

  abstract PackResult write(Project project, String[] conditions, Path to);
}
