/** Reads what a module exports and imports from its source, without running it. */
@NullMarked
package dev.resolvent.graaljs.scan;

import org.jspecify.annotations.NullMarked;
