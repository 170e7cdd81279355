/**
 * Reads the JSON files of users for the other packages, with the limits that apply to all of them.
 */
@NullMarked
package dev.resolvent.manifest.file;

import org.jspecify.annotations.NullMarked;
