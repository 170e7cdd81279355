/** Import maps, as the HTML Standard parses and applies them. */
@NullMarked
package dev.resolvent.importmap;

import org.jspecify.annotations.NullMarked;
