/** The rules of Node.js for {@code import} and {@code require}. */
@NullMarked
package dev.resolvent.node;

import org.jspecify.annotations.NullMarked;
