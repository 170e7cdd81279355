/** Opens the container images that an {@code ImageHost} answers for. */
@NullMarked
package dev.resolvent.host.image;

import org.jspecify.annotations.NullMarked;
