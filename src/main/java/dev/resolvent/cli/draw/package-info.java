/** The views and formats of the graph command. */
@NullMarked
package dev.resolvent.cli.draw;

import org.jspecify.annotations.NullMarked;
