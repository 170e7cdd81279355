package dev.resolvent.cli;

import dev.resolvent.pack.BrowserPack;
import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.List;

/** Turns the flags of {@code pack --for browser} into a call of the library. */
final class BrowserPackFlags {
  static final List<Flag> FLAGS =
      List.of(Flag.BASE, Flag.NODE_ENV, Flag.CONDITIONS, Flag.ALIAS, Flag.TSCONFIG, Flag.PNP);

  private BrowserPackFlags() {}

  static PackResult pack(Invocation invocation, Project project, Path out) {
    return BrowserPack.of(project)
        .base(invocation.value(Flag.BASE, "./"))
        .nodeEnv(invocation.value(Flag.NODE_ENV, "production"))
        .writeTo(out);
  }
}
