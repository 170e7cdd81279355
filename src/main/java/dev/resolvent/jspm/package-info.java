/** JSPM's rules: those of Node.js, extended to any URL and to packages on CDNs. */
@NullMarked
package dev.resolvent.jspm;

import org.jspecify.annotations.NullMarked;
