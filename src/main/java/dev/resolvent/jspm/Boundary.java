package dev.resolvent.jspm;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.packages.Exports;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * A package boundary and its configuration.
 *
 * @param url the directory
 * @param manifest null if it has no configuration
 * @param cdn the CDN whose URL form sets the boundary, or null
 */
record Boundary(Url url, @Nullable Manifest manifest, @Nullable Cdn cdn) {
  @Nullable JsonValue field(String name) {
    return manifest == null ? null : manifest.get(name);
  }

  @Nullable String string(String name) {
    return manifest == null ? null : manifest.string(name);
  }

  @Nullable JsonValue exports() {
    return manifest == null ? null : Exports.field(manifest, "exports");
  }

  /** What the targets of {@code exports} and {@code imports} are relative to. */
  Url manifestUrl() {
    return PackageFile.urlIn(url);
  }
}
