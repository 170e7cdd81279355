package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.pack.GraalJsPack;
import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Turns the flags of {@code pack --for graaljs} into a call of the library. */
final class GraalJsPackFlags {
  static final List<Flag> FLAGS =
      List.of(Flag.INCLUDE, Flag.CONDITIONS, Flag.BUILTINS, Flag.TSCONFIG, Flag.PNP);

  private GraalJsPackFlags() {}

  static PackResult pack(Invocation invocation, Project project, Path out) {
    return GraalJsPack.of(project)
        .include(invocation.values(Flag.INCLUDE).toArray(String[]::new))
        .conditions(Requests.items(invocation.values(Flag.CONDITIONS)).toArray(String[]::new))
        .builtins(builtins(invocation, project))
        .writeTo(out);
  }

  /** As for Bare, an item is a name, or a JSON file that lists some. */
  private static String[] builtins(Invocation invocation, Project project) {
    JsonArray items =
        new Requests(project.host(), project.directory())
            .builtinsOfBare(invocation.values(Flag.BUILTINS), Command.PACK);
    return items.items().stream()
        .flatMap(
            item -> item instanceof JsonArray listed ? listed.items().stream() : Stream.of(item))
        .map(GraalJsPackFlags::nameIn)
        .toArray(String[]::new);
  }

  private static String nameIn(JsonValue item) {
    if (item instanceof JsonString name) return name.value();
    throw new ResolveException(
        INVALID_REQUEST, "For graaljs, a file for --builtins must be a JSON list of names");
  }
}
