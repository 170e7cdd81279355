package dev.resolvent.machine;

import dev.resolvent.url.Url;

/**
 * Asks whether a directory exists.
 *
 * @param url the directory, with its final slash
 * @param assumed the default answer; it is true where the question only serves to skip the look-ups
 *     inside a missing directory
 */
public record DirectoryRequest(Url url, boolean assumed) implements Step {}
