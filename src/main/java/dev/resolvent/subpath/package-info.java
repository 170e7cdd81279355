/** Looks up {@code imports} and {@code exports} in one manifest, with no machine and no files. */
@NullMarked
package dev.resolvent.subpath;

import org.jspecify.annotations.NullMarked;
