package dev.resolvent.project.rules;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.project.config.BuildConfig;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.project.model.Framework;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.project.model.Sites;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.subpath.match.Replacement;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A module that has no file in the project.
 *
 * @param resolution what stands for it in a graph
 * @param doubt why it cannot be verified, or null if it is known to exist
 */
record Supplied(Resolution resolution, @Nullable String doubt) {
  static final Resolution EMPTY_MODULE = Resolution.of(Replacement.EMPTY, Format.BUILTIN, null);
  static final String REMOTE = "It lies on a server, which was not asked.";

  private static final Set<String> SHEET_COMPILERS = Set.of("sass", "node-sass", "lessc");

  /** The schemes that some runtime or the convention of bundlers' plugins owns. */
  private static final Set<String> SCHEMES =
      Set.of(
          "blob",
          "bun",
          "chrome",
          "cloudflare",
          "ext",
          "fastly",
          "gi",
          "http",
          "https",
          "jsr",
          "npm",
          "resource",
          "spin",
          "virtual",
          "wasi");

  /** What a framework, or a scheme that is known, supplies; null if none does. */
  static @Nullable Supplied byName(ImportPlace place, String specifier) {
    for (Framework framework : place.home().frameworks()) {
      if (framework.has(specifier)) return virtual(specifier, null);
      if (framework.generates(specifier))
        return virtual(specifier, framework.name() + " makes such modules when it runs.");
    }
    if (specifier.equals("pnpapi")) return virtual(specifier, null);
    if (specifier.startsWith("//")) return virtual(specifier, REMOTE);
    String scheme = schemeOf(specifier);
    boolean isClaimed =
        place.home().frameworks().stream().anyMatch(framework -> framework.claims(specifier));
    return SCHEMES.contains(scheme) && !isClaimed
        ? virtual(specifier, "A runtime or a plugin supplies the modules of '" + scheme + ":'.")
        : null;
  }

  /** The scheme of a specifier such as "virtual:pwa", or "". One letter is a drive. */
  static String schemeOf(String specifier) {
    int colon = specifier.indexOf(':');
    return colon > 1 && specifier.substring(0, colon).matches("[a-z][a-z0-9+.-]*")
        ? specifier.substring(0, colon)
        : "";
  }

  /** What the project's files lead one to expect, though they cannot show it; null if nothing. */
  static @Nullable Supplied byAssumption(ImportPlace place, String specifier) {
    ProjectModel project = place.project();
    Url importer = place.importer();
    if (project.sites().isServerTemplate(importer, place.home()))
      return virtual(
          specifier, "The page is a server's template, so the server decides where this leads.");
    if (specifier.contains("/webjars/")) return served(specifier);
    if (specifier.startsWith("/") && !project.sites().owns(specifier, importer, place.home()))
      return served(specifier);
    if (place.home().dependencies().manifests().isEmpty()
        && isLeftToAnotherBuild(place, specifier)) {
      return virtual(
          specifier,
          "There is no package.json above the file, so a server or another build decides where this leads.");
    }
    if (place.purpose() == Purpose.STYLE_ASSET && startsFromOutput(place, specifier))
      return virtual(
          specifier, "The build leaves it as it is, so it starts from where the sheet is served.");
    if (PackageSpecifier.isPath(specifier)) return null;
    // Neither declaring the types of a package nor leaving it out of a bundle installs it.
    if (!place.purpose().isForTypes() && project.isMissingDependency(specifier, importer))
      return null;
    Url config = AliasRoutes.unreadFor(place, specifier);
    if (config != null && !place.isInPaths(specifier))
      return virtual(
          specifier,
          "The target of its alias in " + nameOf(config) + " does not show without running it.");
    for (BuildConfig build : project.configsAround(importer, place.home())) {
      if (build.externals().contains(specifier)
          || build.externals().contains(Dependencies.packageIn(specifier)))
        return virtual(specifier, "A bundler's config leaves it to the page or to another build.");
      if (isOfPlugin(build, specifier))
        return virtual(specifier, "A plugin in a bundler's config names it.");
    }
    if (!place.home().contents().declares(specifier)) return null;
    return new Supplied(
        named("ambient", specifier),
        place.purpose().isForTypes() ? null : "Only a 'declare module' says that it exists.");
  }

  /** A Java build has its own ways to compile sheets and to map packages, as with WebJars. */
  private static boolean isLeftToAnotherBuild(ImportPlace place, String specifier) {
    if (!place.importer().path().contains("/src/main/")) return false;
    if (place.purpose() == Purpose.STYLE_ASSET) return Sites.isCompiledSheet(place.importer());
    // No package is called "header.scss".
    if (specifier.matches("[^/]*\\.(scss|sass|less)")) return false;
    return !PackageSpecifier.isPath(specifier) && place.purpose() != Purpose.FILE;
  }

  /** A url() whose folder is among the sources is meant to be there, whatever the build does. */
  private static boolean startsFromOutput(ImportPlace place, String specifier) {
    boolean isLeft =
        place.home().configs().stream().anyMatch(BuildConfig::leavesUrls)
            || (Sites.isCompiledSheet(place.importer())
                && place.home().dependencies().hasScriptThatRuns(SHEET_COMPILERS));
    return isLeft
        && !specifier.startsWith("/")
        && !place.has(FilePaths.resolve(place.importer(), specifier).directory());
  }

  private static boolean isOfPlugin(BuildConfig build, String specifier) {
    return build.pluginStrings().stream()
        .anyMatch(
            text ->
                text.equals(specifier)
                    || (text.length() > 2 && text.endsWith(":") && specifier.startsWith(text)));
  }

  static Supplied served(String specifier) {
    return virtual(specifier, "A server decides where this leads.");
  }

  static Supplied mapped(String map, String specifier, Url target) {
    if (Builtins.OF_NODE.find(target.toString()) != null)
      return new Supplied(Resolution.of(target, Format.BUILTIN, null), null);
    return virtual(
        specifier,
        "It is mapped to "
            + PercentEncoding.decode(String.valueOf(target.withLoginHidden()))
            + " by "
            + map
            + ", and that was not fetched.");
  }

  private static String nameOf(Url config) {
    return PercentEncoding.decode(config.name());
  }

  static Supplied virtual(String specifier, @Nullable String doubt) {
    Url id = schemeOf(specifier).isEmpty() ? null : Url.tryParse(specifier);
    // An id with a rooted path would count as a file.
    return new Supplied(
        id == null || id.hasRootedPath()
            ? named("virtual", specifier)
            : Resolution.of(id, Format.BUILTIN, null),
        doubt);
  }

  private static Resolution named(String scheme, String specifier) {
    String name = PercentEncoding.FILE_PATH.encode(specifier);
    return Resolution.of(
        Url.parse(scheme + ":" + (name.startsWith("/") ? "%2F" + name.substring(1) : name)),
        Format.BUILTIN,
        null);
  }
}
