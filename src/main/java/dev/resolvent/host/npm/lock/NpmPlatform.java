package dev.resolvent.host.npm.lock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.bare.BareAddon;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The system that optional packages are chosen for, under the names that Node.js uses. */
public final class NpmPlatform {
  private final String os;
  private final String cpu;
  private @Nullable String libc;

  /** What is null is that of this machine. */
  public NpmPlatform(@Nullable String os, @Nullable String cpu, @Nullable String libc) {
    // Bare names systems and processors as Node.js does.
    String[] local = BareAddon.localHost().split("-", 2);
    this.os = requireNonNullElse(os, local[0]);
    this.cpu = requireNonNullElse(cpu, local[1]);
    this.libc = libc;
  }

  boolean suits(LockEntry entry) {
    JsonValue libraries = entry.json.get("libc");
    return admits(entry.json.get("os"), os)
        && admits(entry.json.get("cpu"), cpu)
        && (libraries == null || (!libc().isEmpty() && admits(libraries, libc())));
  }

  /** A list names what it takes, or with "!" what it refuses. */
  private static boolean admits(@Nullable JsonValue field, String own) {
    List<JsonValue> items =
        field instanceof JsonArray array
            ? array.items()
            : field == null ? List.of() : List.of(field);
    boolean namesAny = false;
    boolean namesOwn = false;
    for (JsonValue item : items) {
      if (!(item instanceof JsonString name)) continue;
      if (name.value().equals("!" + own)) return false;
      namesAny |= !name.value().startsWith("!");
      namesOwn |= name.value().equals(own) || name.value().equals("any");
    }
    return namesOwn || !namesAny;
  }

  /** Only Linux has a choice of C libraries. */
  private String libc() {
    if (libc == null) libc = !os.equals("linux") ? "" : hasLoadedMusl() ? "musl" : "glibc";
    return libc;
  }

  private static boolean hasLoadedMusl() {
    try {
      return Files.readString(Path.of("/proc/self/maps"), ISO_8859_1).contains("/ld-musl-");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
