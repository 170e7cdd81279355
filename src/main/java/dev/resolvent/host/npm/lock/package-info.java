/** Reads npm's lockfile, and works out which of its packages npm ci installs. */
@NullMarked
package dev.resolvent.host.npm.lock;

import org.jspecify.annotations.NullMarked;
