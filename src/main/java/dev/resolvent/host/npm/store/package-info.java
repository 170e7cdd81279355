/** Fetches the tarballs of packages, verifies them, and keeps their files in a cache. */
@NullMarked
package dev.resolvent.host.npm.store;

import org.jspecify.annotations.NullMarked;
