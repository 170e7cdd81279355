package dev.resolvent.host.image.tree;

/**
 * How large an image may be.
 *
 * @param entries the most entries in all its layers together, implied directories included
 * @param layerBytes the most bytes in one layer, packed or unpacked
 */
public record ImageLimits(int entries, long layerBytes) {
  public static final ImageLimits DEFAULT = new ImageLimits(500_000, 2L << 30);

  public static final int LAYERS = 256;
  public static final int DOCUMENT_BYTES = 4 << 20;

  static final int PATH_CHARACTERS = 4096;

  /** Bounds the memory that names take, and the time spent on following them. */
  long allPathCharacters() {
    return Math.max(128L * entries, 1 << 20);
  }

  /** The limits for an archive, which holds several layers. */
  public ImageLimits forArchive() {
    return new ImageLimits(entries, Math.min(layerBytes, Long.MAX_VALUE / 8) * 8);
  }
}
