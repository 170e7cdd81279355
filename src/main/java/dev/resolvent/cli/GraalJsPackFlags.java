package dev.resolvent.cli;

import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.List;

/** Turns the flags of {@code pack --for graaljs} into a call of the library. */
final class GraalJsPackFlags {
  static final List<Flag> FLAGS = List.of(Flag.INCLUDE);

  private GraalJsPackFlags() {}

  static PackResult pack(Invocation invocation, ProjectFlags flags, Project project, Path out) {
    throw new UnsupportedOperationException("pack --for graaljs is not written yet");
  }
}
