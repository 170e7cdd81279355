/** Writes the files that a project's entries reach, for GraalJS, a browser or Bare. */
@NullMarked
package dev.resolvent.pack;

import org.jspecify.annotations.NullMarked;
