package dev.resolvent.machine.stack;

import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;

/**
 * A manifest and where it was found.
 *
 * @param url the URL of the package.json
 * @param manifest its fields
 */
public record PackageFile(Url url, Manifest manifest) {
  /** The package's directory. */
  public Url directory() {
    return url.directory();
  }

  /** The URL of the package.json in a directory. */
  public static Url urlIn(Url directory) {
    return directory.resolve("package.json");
  }
}
