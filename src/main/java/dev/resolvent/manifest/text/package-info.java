/**
 * Text and JSON syntax. It lies below the JSON values, and builds them through a {@code JsonModel}.
 */
@NullMarked
package dev.resolvent.manifest.text;

import org.jspecify.annotations.NullMarked;
