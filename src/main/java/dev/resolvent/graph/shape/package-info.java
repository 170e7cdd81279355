/** Cycles and shortest paths among numbered nodes. */
@NullMarked
package dev.resolvent.graph.shape;

import org.jspecify.annotations.NullMarked;
