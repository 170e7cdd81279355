/** The bounded cache that hosts and resolvers use. */
@NullMarked
package dev.resolvent.host.cache;

import org.jspecify.annotations.NullMarked;
