/** Reads the names that a module exports or imports from its source, without running it. */
@NullMarked
package dev.resolvent.graaljs.scan;

import org.jspecify.annotations.NullMarked;
