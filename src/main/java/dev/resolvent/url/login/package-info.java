/** Keeps the passwords in URLs from being shown. */
@NullMarked
package dev.resolvent.url.login;

import org.jspecify.annotations.NullMarked;
