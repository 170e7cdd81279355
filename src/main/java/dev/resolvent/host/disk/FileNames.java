package dev.resolvent.host.disk;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Compares file names as loosely as any file system does, so that no spelling of a file is missed.
 */
final class FileNames {
  private FileNames() {}

  /**
   * A hash that is the same for names which differ only in letter case or in Unicode composition.
   */
  static int looseHash(String name) {
    int hash = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 128) return hashOf(folded(name));
      hash = extend(hash, c);
    }
    return hash;
  }

  private static int hashOf(String folded) {
    int hash = 0;
    for (int i = 0; i < folded.length(); i++) hash = extend(hash, folded.charAt(i));
    return hash;
  }

  static int extend(int hash, int character) {
    return 31 * hash + (character | 0x20);
  }

  /** The slot that a hash starts from, in a table whose length is a power of two. */
  static int slotOf(int hash, int length) {
    return ((hash * 0x9E3779B1) >>> 8) & (length - 1);
  }

  static boolean areAlike(String one, String other) {
    return one.equals(other) || folded(one).equals(folded(other));
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
  }

  static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 128) return false;
    }
    return true;
  }
}
