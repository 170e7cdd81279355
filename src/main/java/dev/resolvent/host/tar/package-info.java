/** Reads tar archives: the layers of images, and the tarballs of npm packages. */
@NullMarked
package dev.resolvent.host.tar;

import org.jspecify.annotations.NullMarked;
