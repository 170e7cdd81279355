/** Reads the names that a module exports or imports from its source, without running it. */
@NullMarked
package dev.resolvent.scan.commonjs;

import org.jspecify.annotations.NullMarked;
