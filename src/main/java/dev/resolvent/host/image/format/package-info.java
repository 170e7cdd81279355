/** The documents that list an image's layers: OCI layouts, manifests and saved archives. */
@NullMarked
package dev.resolvent.host.image.format;

import org.jspecify.annotations.NullMarked;
