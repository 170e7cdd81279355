/** TypeScript's module resolution, with its options from a builder or a tsconfig. */
@NullMarked
package dev.resolvent.typescript;

import org.jspecify.annotations.NullMarked;
