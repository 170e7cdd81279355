/** Compiles TypeScript and JSX, for packs and for the GraalJS adapter. */
@NullMarked
package dev.resolvent.pack.compile;

import org.jspecify.annotations.NullMarked;
