/** Loading a tsconfig and all that it extends. */
@NullMarked
package dev.resolvent.typescript.config;

import org.jspecify.annotations.NullMarked;
