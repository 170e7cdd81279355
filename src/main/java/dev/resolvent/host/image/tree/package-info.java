/** An image's file system: stacked layers or a directory, with links that stay inside it. */
@NullMarked
package dev.resolvent.host.image.tree;

import org.jspecify.annotations.NullMarked;
