/** Matches specifiers against package names and pattern keys, for every algorithm. */
@NullMarked
package dev.resolvent.subpath.match;

import org.jspecify.annotations.NullMarked;
