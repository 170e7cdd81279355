/** npm's versions and ranges. */
@NullMarked
package dev.resolvent.jspm.version;

import org.jspecify.annotations.NullMarked;
