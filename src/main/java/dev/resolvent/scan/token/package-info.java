/**
 * Cuts JavaScript, TypeScript and JSX into tokens. It works on UTF-8, so files need no decoding.
 */
@NullMarked
package dev.resolvent.scan.token;

import org.jspecify.annotations.NullMarked;
