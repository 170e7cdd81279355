/** Where a package's {@code exports} and {@code imports} lead under the rules of Node.js. */
@NullMarked
package dev.resolvent.node.packages;

import org.jspecify.annotations.NullMarked;
