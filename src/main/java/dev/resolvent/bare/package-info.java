/** Bare's resolution algorithm, one frame for each of its routines. */
@NullMarked
package dev.resolvent.bare;

import org.jspecify.annotations.NullMarked;
