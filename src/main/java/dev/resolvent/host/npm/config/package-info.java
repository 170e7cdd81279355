/** npm's settings: where tarballs come from, and with what login, proxy and certificates. */
@NullMarked
package dev.resolvent.host.npm.config;

import org.jspecify.annotations.NullMarked;
