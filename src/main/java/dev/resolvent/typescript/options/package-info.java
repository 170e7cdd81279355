/** Compiler options, and the settings that they come to. */
@NullMarked
package dev.resolvent.typescript.options;

import org.jspecify.annotations.NullMarked;
