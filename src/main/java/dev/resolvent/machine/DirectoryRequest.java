package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * Asks whether a directory exists.
 *
 * @param url the directory, with its final slash
 * @param assumed the default answer: yes where a no would only save further questions
 */
public record DirectoryRequest(Url url, boolean assumed) implements Step {}
