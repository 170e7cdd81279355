package dev.resolvent.bare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A system that addons are built for.
 *
 * @param name such as "ios-arm64-simulator"
 * @param conditions its platform, its architecture and any environment
 * @param folders where its prebuilds are: under its name, and then under that of a universal build
 */
record AddonHost(String name, List<String> conditions, List<String> folders) {
  private static final Set<String> IN_UNIVERSAL_BUILDS =
      Set.of(
          "darwin-arm64",
          "darwin-x64",
          "ios-arm64-simulator",
          "ios-x64-simulator",
          "watchos-arm64",
          "watchos-arm64-32",
          "watchos-arm64-simulator",
          "watchos-x64-simulator");
  private static final Set<String> PLATFORMS =
      Set.of("android", "darwin", "freertos", "ios", "linux", "wasi", "watchos", "win32");
  private static final Set<String> ENVIRONMENTS = Set.of("musl", "muslsf", "simulator");

  static AddonHost named(String name) {
    List<String> conditions = partsOf(name);
    if (!IN_UNIVERSAL_BUILDS.contains(name)) return new AddonHost(name, conditions, List.of(name));
    String universal = name.replace(conditions.get(1), "universal");
    return new AddonHost(name, conditions, List.of(name, universal));
  }

  /** Hyphens separate the parts, but for the one in "arm64-32" on a host that Bare knows. */
  private static List<String> partsOf(String name) {
    List<String> parts = new ArrayList<>(List.of(name.split("-", -1)));
    boolean hasKnownEnds =
        PLATFORMS.contains(parts.get(0))
            && (parts.size() == 3 || (parts.size() == 4 && ENVIRONMENTS.contains(parts.get(3))));
    if (hasKnownEnds && parts.get(1).equals("arm64") && parts.get(2).equals("32")) {
      parts.set(1, "arm64-32");
      parts.remove(2);
    }
    return List.copyOf(parts);
  }

  /** Bare's name for what Java calls {@code os.name} and {@code os.arch}. */
  static String nameFor(String system, String processor) {
    String family = system.toLowerCase(Locale.ROOT).split(" ", -1)[0];
    String platform =
        switch (family) {
          case "mac" -> "darwin";
          case "windows" -> "win32";
          default -> family;
        };
    String architecture =
        switch (processor) {
          case "amd64", "x86_64" -> "x64";
          case "x86", "i386", "i686" -> "ia32";
          case "aarch64" -> "arm64";
          case "aarch32" -> "arm";
          default -> processor;
        };
    return platform + "-" + architecture;
  }

  String platform() {
    return conditions.get(0);
  }

  boolean runsWebAssembly() {
    return name.startsWith("wasi-");
  }

  /** What the platform's linker calls a library, with its version and then without. */
  List<String> libraryNames(Addon addon) {
    List<String> names = new ArrayList<>();
    if (addon.version() != null) {
      String joint = platform().equals("win32") ? "-" : ".";
      names.addAll(libraryNames(addon.name() + joint + addon.version()));
    }
    names.addAll(libraryNames(addon.name()));
    return names;
  }

  private List<String> libraryNames(String stem) {
    String framework = stem + ".framework/" + stem;
    return switch (platform()) {
      case "darwin" -> List.of(framework, "lib" + stem + ".dylib");
      case "ios", "watchos" -> List.of(framework);
      case "linux", "android" -> List.of("lib" + stem + ".so");
      case "win32" -> List.of(stem + ".dll");
      default -> List.of();
    };
  }
}
