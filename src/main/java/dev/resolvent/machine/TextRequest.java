package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * Asks for the text of a file that steers resolution, such as a tsconfig. The default answer is
 * that there is none.
 *
 * @param url where the file would be
 */
public record TextRequest(Url url) implements Step {}
