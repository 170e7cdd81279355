package dev.resolvent.graph;

import dev.resolvent.bare.BareType;
import dev.resolvent.graph.bare.BareSearch;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a walk for Bare reaches a file. The first to arrive decides how it is read.
 *
 * @param url the file
 * @param role what it is reached as
 * @param type the type that the import gives it, or null if its name and its package decide
 * @param search finds its imports, under the {@code imports} attributes on the way to it
 */
record Arrival(Url url, Role role, @Nullable BareType type, BareSearch search) {
  enum Role {
    /** It is loaded, and so it is scanned if Bare takes it for code. */
    MODULE,
    /** It may be native code or a picture, and so it is only scanned if its name is a source's. */
    FILE,
    /** It is shipped, and never scanned. */
    ASSET,
    /** It is the package.json of a file. */
    MANIFEST
  }
}
