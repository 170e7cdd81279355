/** Reads inside Yarn's zip files and through its virtual folders. */
@NullMarked
package dev.resolvent.host.pnp;

import org.jspecify.annotations.NullMarked;
