/** Finds a project's files on any host, as Git and the user's patterns choose them. */
@NullMarked
package dev.resolvent.project.files;

import org.jspecify.annotations.NullMarked;
