/** The addresses, the scopes and the text of a generated import map. */
@NullMarked
package dev.resolvent.graph.map;

import org.jspecify.annotations.NullMarked;
