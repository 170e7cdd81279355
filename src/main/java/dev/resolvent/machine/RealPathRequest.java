package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * Asks where a URL leads after its symbolic links or redirects. The default answer is the URL
 * itself.
 *
 * @param url a file or directory
 */
public record RealPathRequest(Url url) implements Step {}
