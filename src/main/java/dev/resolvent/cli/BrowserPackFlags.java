package dev.resolvent.cli;

import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.List;

/** Turns the flags of {@code pack --for browser} into a call of the library. */
final class BrowserPackFlags {
  static final List<Flag> FLAGS = List.of(Flag.NODE_ENV);

  private BrowserPackFlags() {}

  static PackResult pack(Invocation invocation, ProjectFlags flags, Project project, Path out) {
    throw new UnsupportedOperationException("pack --for browser is not written yet");
  }
}
