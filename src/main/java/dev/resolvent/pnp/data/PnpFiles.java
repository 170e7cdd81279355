package dev.resolvent.pnp.data;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;

/** The two files in which Yarn keeps its table of packages. */
public final class PnpFiles {
  public static final String SCRIPT = ".pnp.cjs";
  public static final String DATA = ".pnp.data.json";

  /** These files list every package of a project, so they have a higher limit than a manifest. */
  public static final int MOST_BYTES = 128 << 20;

  private PnpFiles() {}

  public static boolean includes(Url url) {
    if (!url.hasRootedPath() || url.isDirectory()) return false;
    String name = url.name();
    return name.equals(SCRIPT) || name.equals(DATA);
  }

  static ResolveException broken(Url file, String why) {
    return new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        "Cannot read " + file + ": " + why + ". Run 'yarn install' to write it again.");
  }
}
