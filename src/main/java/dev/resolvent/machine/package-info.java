/** What an algorithm and its driver say to each other: machines, events, results and errors. */
@NullMarked
package dev.resolvent.machine;

import org.jspecify.annotations.NullMarked;
