/**
 * The HTTP client that every host on a network shares: limits, retries, redirects and credentials.
 */
@NullMarked
package dev.resolvent.host.http;

import org.jspecify.annotations.NullMarked;
