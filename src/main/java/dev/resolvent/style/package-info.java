/** The rules by which CSS, Sass and Less find the files that they name. */
@NullMarked
package dev.resolvent.style;

import org.jspecify.annotations.NullMarked;
