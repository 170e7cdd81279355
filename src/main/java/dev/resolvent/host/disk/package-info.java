/** What the disk host remembers, and how it finds out. */
@NullMarked
package dev.resolvent.host.disk;

import org.jspecify.annotations.NullMarked;
