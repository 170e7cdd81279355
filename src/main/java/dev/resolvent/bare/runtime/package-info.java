/** What the graph, the packs and the CLI need to know about Bare's runtime, and users do not. */
@NullMarked
package dev.resolvent.bare.runtime;

import org.jspecify.annotations.NullMarked;
