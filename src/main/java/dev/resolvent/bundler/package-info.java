/** The rules of webpack, Rspack and other bundlers, under the option names of enhanced-resolve. */
@NullMarked
package dev.resolvent.bundler;

import org.jspecify.annotations.NullMarked;
