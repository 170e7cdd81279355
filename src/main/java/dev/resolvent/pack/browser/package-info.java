/** Turns a project's files into modules that a browser loads under an import map. */
@NullMarked
package dev.resolvent.pack.browser;

import org.jspecify.annotations.NullMarked;
