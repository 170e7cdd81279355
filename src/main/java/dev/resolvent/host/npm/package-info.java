/** The node_modules that npm ci would write, laid over another host. */
@NullMarked
package dev.resolvent.host.npm;

import org.jspecify.annotations.NullMarked;
