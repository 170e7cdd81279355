/** The Maven plugin: it reads its parameters, calls the library, and logs. */
@NullMarked
package dev.resolvent.maven;

import org.jspecify.annotations.NullMarked;
