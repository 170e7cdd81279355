/** Lists what a pack holds, and writes it so that a failure loses nothing. */
@NullMarked
package dev.resolvent.pack.output;

import org.jspecify.annotations.NullMarked;
