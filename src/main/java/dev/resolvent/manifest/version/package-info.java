/** npm's versions and ranges. */
@NullMarked
package dev.resolvent.manifest.version;

import org.jspecify.annotations.NullMarked;
