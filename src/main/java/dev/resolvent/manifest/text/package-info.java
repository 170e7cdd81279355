/** Turns the bytes that people save into text and JSON, and text back into safe output. */
@NullMarked
package dev.resolvent.manifest.text;

import org.jspecify.annotations.NullMarked;
