/** Finds the imports in a source text, without running or fully parsing it. */
@NullMarked
package dev.resolvent.scan;

import org.jspecify.annotations.NullMarked;
