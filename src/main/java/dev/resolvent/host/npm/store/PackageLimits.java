package dev.resolvent.host.npm.store;

/** How large a package may be. */
final class PackageLimits {
  static final long TARBALL_BYTES = 1L << 30;
  static final long UNPACKED_BYTES = 4L << 30;
  static final int ENTRIES = 200_000;
  static final int PATH_CHARACTERS = 4096;
  static final int ALL_PATH_CHARACTERS = 16 << 20;

  private PackageLimits() {}
}
