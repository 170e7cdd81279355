/** The loops that join a machine to a host: sync, async and tracing. */
@NullMarked
package dev.resolvent.driver;

import org.jspecify.annotations.NullMarked;
