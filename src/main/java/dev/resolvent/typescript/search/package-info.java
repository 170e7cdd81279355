/** The frames that look for a file under TypeScript's strategies. */
@NullMarked
package dev.resolvent.typescript.search;

import org.jspecify.annotations.NullMarked;
