package dev.resolvent.manifest.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells whether one name is likely to be a slip for another. */
public final class Spelling {
  /** The greatest distance at which names can count as alike. */
  public static final int FARTHEST = 2;

  private static final int UNLIKE = FARTHEST + 1;
  private static final int LONGEST = 256;

  private Spelling() {}

  /**
   * How many characters have to be added, dropped, replaced or swapped, ignoring letter case. A
   * short name allows fewer slips, and a distance over {@link #FARTHEST} means that the two are not
   * alike.
   */
  public static int distance(String written, String meant) {
    int allowed = written.length() < 3 ? 0 : written.length() < 8 ? 1 : FARTHEST;
    if (written.length() > LONGEST || Math.abs(written.length() - meant.length()) > allowed)
      return UNLIKE;
    int distance = edits(written.toLowerCase(Locale.ROOT), meant.toLowerCase(Locale.ROOT), allowed);
    return distance <= allowed ? distance : UNLIKE;
  }

  /** The name that is most like the written one, or null if none is alike. */
  public static @Nullable String closest(String written, Iterable<String> names) {
    String closest = null;
    int least = UNLIKE;
    for (String name : names) {
      int distance = distance(written, name);
      if (distance < least && !name.equals(written)) {
        closest = name;
        least = distance;
      }
    }
    return closest;
  }

  private static int edits(String from, String to, int allowed) {
    int[] beforeLast = new int[to.length() + 1];
    int[] last = new int[to.length() + 1];
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < last.length; j++) last[j] = j;
    for (int i = 1; i <= from.length(); i++) {
      row[0] = i;
      int least = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = last[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(last[j], row[j - 1]) + 1);
        boolean isSwap =
            i > 1
                && j > 1
                && from.charAt(i - 1) == to.charAt(j - 2)
                && from.charAt(i - 2) == to.charAt(j - 1);
        if (isSwap) row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        least = Math.min(least, row[j]);
      }
      // No later row has a smaller number, and most names are ruled out after a few letters.
      if (least > allowed) return UNLIKE;
      int[] spare = beforeLast;
      beforeLast = last;
      last = row;
      row = spare;
    }
    return last[to.length()];
  }
}
