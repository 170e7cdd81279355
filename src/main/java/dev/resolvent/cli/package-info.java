/** The command line. */
@NullMarked
package dev.resolvent.cli;

import org.jspecify.annotations.NullMarked;
