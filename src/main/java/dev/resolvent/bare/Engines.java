package dev.resolvent.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_ENGINE;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.manifest.version.Version;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;

/** Checks a package's {@code engines} against the host's versions. */
final class Engines {
  private Engines() {}

  static void check(PackageFile installed, Map<String, String> versions) {
    if (versions.isEmpty() || !(installed.manifest().get("engines") instanceof JsonObject ranges)) {
      return;
    }
    for (int i = 0; i < ranges.size(); i++) {
      String version = versions.get(ranges.key(i));
      if (version != null) check(ranges.key(i), version, ranges.value(i), installed.url());
    }
  }

  private static void check(String engine, String version, JsonValue range, Url manifest) {
    String demand =
        "The \"engines\" in "
            + manifest
            + " ask for "
            + Text.quoted(engine)
            + " "
            + Text.quoted(range instanceof JsonString text ? text.value() : range.toString());
    List<Range> alternatives =
        range instanceof JsonString text ? EngineRange.parse(text.value()) : null;
    if (alternatives == null) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION, demand + ", which is not a valid range");
    }
    Version parsed = Version.parse(version);
    if (parsed == null) {
      throw new ResolveException(
          UNSUPPORTED_ENGINE,
          demand + ", and the host's " + Text.quoted(version) + " is not a valid version");
    }
    for (Range alternative : alternatives) {
      if (alternative.admits(parsed)) return;
    }
    throw new ResolveException(UNSUPPORTED_ENGINE, demand + ", and the host has " + version);
  }
}
