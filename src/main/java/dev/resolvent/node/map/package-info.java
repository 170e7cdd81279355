/** Node.js's package maps, which say where each package is and what it may import. */
@NullMarked
package dev.resolvent.node.map;

import org.jspecify.annotations.NullMarked;
