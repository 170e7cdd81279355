/** Hosts, which answer a machine's questions. */
@NullMarked
package dev.resolvent.host;

import org.jspecify.annotations.NullMarked;
