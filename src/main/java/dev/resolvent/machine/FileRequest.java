package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * Asks whether a file exists that would not itself be the result, such as one that an error message
 * could suggest. The default answer is no.
 *
 * @param url where the file would be
 */
public record FileRequest(Url url) implements Step {}
