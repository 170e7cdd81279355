/** Lays out and writes a bundle for Bare, as bare-pack does. */
@NullMarked
package dev.resolvent.pack.bundle;

import org.jspecify.annotations.NullMarked;
