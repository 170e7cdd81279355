/** Percent-encoding. */
@NullMarked
package dev.resolvent.url.encoding;

import org.jspecify.annotations.NullMarked;
