package dev.resolvent.bare.runtime;

import java.util.List;

/** The extensions that Bare's runtime tries, in order. */
public final class BareExtensions {
  public static final List<String> OF_MODULES =
      List.of(".js", ".cjs", ".mjs", ".ts", ".cts", ".mts", ".json", ".bare", ".node");
  public static final List<String> OF_ADDONS = List.of(".bare", ".node");

  private BareExtensions() {}
}
