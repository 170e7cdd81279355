/** package.json files and the JSON values in them, immutable. */
@NullMarked
package dev.resolvent.manifest;

import org.jspecify.annotations.NullMarked;
