/** The rules of jk, whose libraries may lie in container images. */
@NullMarked
package dev.resolvent.jk;

import org.jspecify.annotations.NullMarked;
