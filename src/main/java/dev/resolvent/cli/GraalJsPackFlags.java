package dev.resolvent.cli;

import dev.resolvent.pack.GraalJsPack;
import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.List;

/** Turns the flags of {@code pack --for graaljs} into a call of the library. */
final class GraalJsPackFlags {
  static final List<Flag> FLAGS =
      List.of(Flag.INCLUDE, Flag.CONDITIONS, Flag.BUILTINS, Flag.TSCONFIG, Flag.PNP);

  private GraalJsPackFlags() {}

  static PackResult pack(Invocation invocation, Project project, Path out) {
    return GraalJsPack.of(project)
        .include(invocation.values(Flag.INCLUDE).toArray(String[]::new))
        .conditions(Requests.items(invocation.values(Flag.CONDITIONS)).toArray(String[]::new))
        .builtins(Requests.items(invocation.values(Flag.BUILTINS)).toArray(String[]::new))
        .writeTo(out);
  }
}
