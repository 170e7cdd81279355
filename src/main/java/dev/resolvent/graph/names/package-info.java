/** The names that a module takes from others. */
@NullMarked
package dev.resolvent.graph.names;

import org.jspecify.annotations.NullMarked;
