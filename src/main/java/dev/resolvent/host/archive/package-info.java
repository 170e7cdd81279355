/** Lists the entries of jars and class paths, and lays their packages out as npm would. */
@NullMarked
package dev.resolvent.host.archive;

import org.jspecify.annotations.NullMarked;
