/** How URLs spell characters and drives. */
@NullMarked
package dev.resolvent.url.encoding;

import org.jspecify.annotations.NullMarked;
