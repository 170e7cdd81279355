/** WHATWG URLs. */
@NullMarked
package dev.resolvent.url;

import org.jspecify.annotations.NullMarked;
