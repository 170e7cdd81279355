/**
 * The rules by which the GraalJS adapter finds modules. They need no GraalVM, so a pack is found by
 * the same code that runs it.
 */
@NullMarked
package dev.resolvent.pack.adapter;

import org.jspecify.annotations.NullMarked;
