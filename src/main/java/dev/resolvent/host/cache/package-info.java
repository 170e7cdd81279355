/** The caches of hosts, in memory and on disk. */
@NullMarked
package dev.resolvent.host.cache;

import org.jspecify.annotations.NullMarked;
