/** The limit on the size of a file that is read whole. */
@NullMarked
package dev.resolvent.host.size;

import org.jspecify.annotations.NullMarked;
