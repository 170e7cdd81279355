/** Finds the files of a pack for GraalJS, and gives each its place. */
@NullMarked
package dev.resolvent.pack.jvm;

import org.jspecify.annotations.NullMarked;
