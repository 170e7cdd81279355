/** Reads the bundles of Bare, as they are or in a wrapper. */
@NullMarked
package dev.resolvent.host.bundle;

import org.jspecify.annotations.NullMarked;
