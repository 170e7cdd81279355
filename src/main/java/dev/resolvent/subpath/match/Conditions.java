package dev.resolvent.subpath.match;

import dev.resolvent.manifest.JsonObject;
import java.util.Set;

/** Matches the keys of a conditional target. */
public final class Conditions {
  private Conditions() {}

  /** The position of the first key from {@code start} on that is active or "default", or -1. */
  public static int next(JsonObject target, int start, Set<String> active) {
    for (int i = start; i < target.size(); i++) {
      String condition = target.key(i);
      if (active.contains(condition) || condition.equals("default")) return i;
    }
    return -1;
  }
}
