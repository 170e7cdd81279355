/** What a host has thrown, as the layers above it report it. */
@NullMarked
package dev.resolvent.host.failure;

import org.jspecify.annotations.NullMarked;
