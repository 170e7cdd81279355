/** Reads the table of packages that Yarn writes, and looks packages up in it. */
@NullMarked
package dev.resolvent.pnp.data;

import org.jspecify.annotations.NullMarked;
