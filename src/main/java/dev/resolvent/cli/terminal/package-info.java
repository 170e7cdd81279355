/** Writing for people. */
@NullMarked
package dev.resolvent.cli.terminal;

import org.jspecify.annotations.NullMarked;
