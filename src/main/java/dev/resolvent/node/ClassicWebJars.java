package dev.resolvent.node;

import dev.resolvent.url.Url;

/** Explains why a classic WebJar cannot be imported by its name. */
final class ClassicWebJars {
  /** A package's directory beneath the root of a ClassPathHost or a JarHost. */
  private static final String DIRECTORY = "file:///\\w+/node_modules/(@[^/]+/)?[^/@]+/";

  private ClassicWebJars() {}

  /** Whether a directory that has no package.json is a package from a jar. */
  static boolean includes(Url directory) {
    String url = directory.toString();
    return (url.startsWith("file:///classpath/") || url.startsWith("file:///jar/"))
        && url.matches(DIRECTORY);
  }

  static String advice(Url directory) {
    return "The package in "
        + directory
        + " has no package.json to name its main file, as is the case with classic WebJars (org.webjars). Import one of its files by its path, or depend on the WebJar from org.webjars.npm.";
  }
}
