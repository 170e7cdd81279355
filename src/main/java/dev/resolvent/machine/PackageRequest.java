package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * Asks for a package.json. The default answer is that there is none.
 *
 * @param url where the manifest would be
 */
public record PackageRequest(Url url) implements Step {}
