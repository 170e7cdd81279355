/** Pulls images from a registry into a cache. */
@NullMarked
package dev.resolvent.host.image.registry;

import org.jspecify.annotations.NullMarked;
