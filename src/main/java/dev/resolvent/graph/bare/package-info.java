/** What a graph for Bare is put together from: searches, assets, data URLs and resolutions. */
@NullMarked
package dev.resolvent.graph.bare;

import org.jspecify.annotations.NullMarked;
