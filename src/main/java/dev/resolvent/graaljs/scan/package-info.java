/** Reads what a CommonJS module exports from its source, without running it. */
@NullMarked
package dev.resolvent.graaljs.scan;

import org.jspecify.annotations.NullMarked;
