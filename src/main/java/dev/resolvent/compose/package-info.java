/** Builds new algorithms out of others: aliases, fallbacks and virtual modules. */
@NullMarked
package dev.resolvent.compose;

import org.jspecify.annotations.NullMarked;
