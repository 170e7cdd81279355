package dev.resolvent.node.packages;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** What Node.js demands of every manifest that it reads. */
public final class Manifests {
  private Manifests() {}

  /** Returns the manifest, or throws if it is not sound. */
  public static Manifest checked(PackageFile file) {
    String fault = fault(file.url(), file.manifest());
    if (fault != null) throw new ResolveException(INVALID_PACKAGE_CONFIGURATION, fault);
    return file.manifest();
  }

  private static @Nullable String fault(Url url, Manifest manifest) {
    if (!(manifest.json() instanceof JsonObject)) return url + " does not hold a JSON object";
    if (!isAbsentOrString(manifest.get("name"))) {
      return "The \"name\" in " + url + " is not a string";
    }
    if (!isAbsentOrString(manifest.get("type"))) {
      return "The \"type\" in " + url + " is not a string";
    }
    return null;
  }

  private static boolean isAbsentOrString(@Nullable JsonValue value) {
    return value == null || value instanceof JsonString;
  }
}
