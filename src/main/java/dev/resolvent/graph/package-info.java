/** Every module that some entries reach. */
@NullMarked
package dev.resolvent.graph;

import org.jspecify.annotations.NullMarked;
