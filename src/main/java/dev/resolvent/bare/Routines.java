package dev.resolvent.bare;

import dev.resolvent.machine.Machine;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Starts any one routine of Bare's algorithm, under the options of the {@link Bare} it came from.
 *
 * <pre>{@code
 * Machine machine = bare.routines().file("./util", parent, false);
 * }</pre>
 */
public final class Routines {
  /** Holds the URL that error messages use as the parent for the routines that take none. */
  private static final class NoParent {
    static final Url URL = Url.parse("bare:options");
  }

  private final Context context;

  Routines(Context context) {
    this.context = context;
  }

  /** The whole algorithm. */
  public Machine module(String specifier, Url parent) {
    return start(specifier, parent, new ModuleFrame(specifier, parent, context));
  }

  /** A specifier that is an absolute URL; any other yields nothing. */
  public Machine url(String url, Url parent) {
    return start(url, parent, new UrlFrame(url, parent, context));
  }

  /** A specifier in the {@code resolutions} option. */
  public Machine preresolved(String specifier, Url parent) {
    return start(specifier, parent, new PreresolvedFrame(specifier, parent, context));
  }

  /** A specifier in the {@code defer} option. */
  public Machine deferred(String specifier) {
    return start(specifier, NoParent.URL, new DeferredFrame(specifier, context));
  }

  /** The routine {@code package}, whose name Java reserves: a built-in or an installed package. */
  public Machine packageSpecifier(String specifier, Url parent) {
    return start(specifier, parent, new PackageFrame(specifier, parent, context));
  }

  /** A subpath ("." or "./x") of the parent's own package, if that has this name. */
  public Machine packageSelf(String name, String subpath, Url parent) {
    return start(
        name, parent, new PackageSelfFrame(new PackageSpecifier(name, subpath), parent, context));
  }

  /** A subpath ("." or "./x") in a package's {@code exports}. */
  public Machine packageExports(Url packageUrl, String subpath, JsonValue exports) {
    return start(
        subpath, packageUrl, new PackageExportsFrame(packageUrl, subpath, exports, context));
  }

  /** A specifier in the {@code imports} of the parent's package, or in the option of that name. */
  public Machine packageImports(String specifier, Url parent) {
    return start(specifier, parent, new PackageImportsFrame(specifier, parent, context));
  }

  /** A key in an {@code imports} or {@code exports} map. */
  public Machine packageImportsExports(
      String key, JsonObject map, Url packageUrl, boolean isImports) {
    return start(
        key, packageUrl, new PackageImportsExportsFrame(key, map, packageUrl, isImports, context));
  }

  /** A target of such a map; {@code patternMatch} replaces each "*" unless it is null. */
  public Machine packageTarget(
      Url packageUrl, JsonValue target, @Nullable String patternMatch, boolean isImports) {
    String subject = target instanceof JsonString string ? string.value() : "a target";
    return start(
        subject,
        packageUrl,
        new PackageTargetFrame(packageUrl, target, patternMatch, isImports, context));
  }

  /** A specifier, at a version or at any, in a target of built-in names. */
  public Machine builtinTarget(String specifier, @Nullable String version, JsonValue target) {
    return start(
        specifier, NoParent.URL, new BuiltinTargetFrame(specifier, version, target, context));
  }

  /** A file name with each extension, and first without one unless it is an index. */
  public Machine file(String filename, Url parent, boolean isIndex) {
    return start(filename, parent, new FileFrame(filename, parent, isIndex, context));
  }

  /** A directory's {@code exports}, {@code main} or index. */
  public Machine directory(String dirname, Url parent) {
    return start(dirname, parent, new DirectoryFrame(dirname, parent, context));
  }

  private static Machine start(String specifier, Url parent, Routine routine) {
    return StackMachine.of(specifier, parent, routine, Status::toDone);
  }
}
