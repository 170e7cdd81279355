/** The stack of frames behind every machine, and the frames that algorithms share. */
@NullMarked
package dev.resolvent.machine.stack;

import org.jspecify.annotations.NullMarked;
