package dev.resolvent.graph;

import dev.resolvent.bare.BareType;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;

/**
 * A file that Bare needs in order to run an application: a module, a manifest, an addon or an
 * asset.
 *
 * @param url where it is. A {@code data:} URL holds its module itself.
 * @param type how Bare loads it
 * @param resolutions where its specifiers lead, as the {@code imports} map that a bundle holds for
 *     it. The key "#package" names its manifest, and an import that fails has no entry.
 */
public record BareFile(Url url, BareType type, JsonObject resolutions) {}
