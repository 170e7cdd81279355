/** The one way in which every cache is kept within a bound. */
@NullMarked
package dev.resolvent.machine.cache;

import org.jspecify.annotations.NullMarked;
