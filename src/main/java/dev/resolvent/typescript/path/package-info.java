/** Paths, extensions and wildcards as TypeScript reads them. */
@NullMarked
package dev.resolvent.typescript.path;

import org.jspecify.annotations.NullMarked;
