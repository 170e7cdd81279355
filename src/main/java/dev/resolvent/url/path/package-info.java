/** File-path arithmetic on URLs, for algorithms whose specifiers are paths. */
@NullMarked
package dev.resolvent.url.path;

import org.jspecify.annotations.NullMarked;
