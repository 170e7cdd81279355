package dev.resolvent.graph;

import dev.resolvent.bare.BareType;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;

/**
 * A file that Bare needs in order to run an application: a module, a manifest, an addon or an
 * asset.
 */
public final class BareFile {
  private final Url url;
  private final BareType type;
  private final JsonObject resolutions;

  BareFile(Url url, BareType type, JsonObject resolutions) {
    this.url = url;
    this.type = type;
    this.resolutions = resolutions;
  }

  /** Where it is. A {@code data:} URL holds its module itself. */
  public Url url() {
    return url;
  }

  /** How Bare loads it. */
  public BareType type() {
    return type;
  }

  /**
   * Where its specifiers lead, as the {@code imports} map that a bundle holds for it. The key
   * "#package" names its manifest, and an import that fails has no entry.
   */
  public JsonObject resolutions() {
    return resolutions;
  }

  @Override
  public String toString() {
    return url + " (" + type + ")";
  }
}
