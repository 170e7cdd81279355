/** Reads plain JavaScript closely enough to change it in place, without a syntax tree. */
@NullMarked
package dev.resolvent.scan.script;

import org.jspecify.annotations.NullMarked;
