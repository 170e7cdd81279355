/** What TypeScript reads in a package.json. */
@NullMarked
package dev.resolvent.typescript.packages;

import org.jspecify.annotations.NullMarked;
