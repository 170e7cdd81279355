/** Yarn's Plug'n'Play, which takes the place of node_modules in other algorithms. */
@NullMarked
package dev.resolvent.pnp;

import org.jspecify.annotations.NullMarked;
