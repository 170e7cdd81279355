package dev.resolvent.machine;

/**
 * Asks which versions of a package are on offer, so that the algorithm can pick the one that meets
 * a range. The default answer leaves it open, and the algorithm then asks its CDN or registry.
 *
 * @param name the package's name
 * @param range an npm range, or "latest"
 */
public record VersionRequest(String name, String range) implements Step {}
