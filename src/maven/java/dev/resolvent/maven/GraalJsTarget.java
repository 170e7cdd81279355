package dev.resolvent.maven;

import dev.resolvent.pack.GraalJsPack;
import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.List;

/** The element {@code <graaljs>}. */
public final class GraalJsTarget extends ConfiguredPack {
  List<String> include = List.of();
  List<String> builtins = List.of();

  @Override
  String name() {
    return "graaljs";
  }

  @Override
  Path defaultOutput(Path classes, Path build) {
    return classes.resolve("js");
  }

  @Override
  String options() {
    return List.of(include, builtins).toString();
  }

  @Override
  PackResult write(Project project, String[] conditions, Path to) {
    return GraalJsPack.of(project)
        .include(include.toArray(new String[0]))
        .builtins(builtins.toArray(new String[0]))
        .conditions(conditions)
        .writeTo(to);
  }
}
