package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Limits;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is being looked for: an import, or what an alias or a field has made of it.
 *
 * @param directory where a relative path starts, and where the search for a package does
 * @param path the specifier without its query, its fragment and its final slash
 * @param query "?" and what follows, or ""
 * @param fragment "#" and what follows, or ""
 * @param isDirectory whether a final slash has ruled out a file
 * @param isFullySpecified whether no extension may be added, and no directory loaded
 * @param context what all the requests of one import share
 * @param replaced the request that this one replaces, or null
 */
record ModuleRequest(
    Url directory,
    String path,
    String query,
    String fragment,
    boolean isDirectory,
    boolean isFullySpecified,
    ImportContext context,
    @Nullable ModuleRequest replaced) {
  private static final List<String> AS_WRITTEN = List.of("");

  static ModuleRequest of(String specifier, Url directory, ImportContext context) {
    return parse(specifier, directory, context.options().fullySpecified(), context, null, false);
  }

  /**
   * The request for a replacement. It inherits the query and the fragment, unless it has its own.
   */
  ModuleRequest replacedBy(String specifier, Url from) {
    return parse(specifier, from, false, context, this, true);
  }

  private static ModuleRequest parse(
      String specifier,
      Url from,
      boolean fullySpecified,
      ImportContext context,
      @Nullable ModuleRequest replaced,
      boolean inheritsSuffix) {
    Limits.checkLength(specifier.length(), specifier, from.toString());
    RequestParts parts = RequestParts.of(specifier);
    String name = withoutFileScheme(parts.path());
    boolean endsInSlash = name.endsWith("/");
    ModuleRequest inherited = inheritsSuffix ? replaced : null;
    return new ModuleRequest(
        from,
        endsInSlash && name.length() > 1 ? name.substring(0, name.length() - 1) : name,
        inherited != null && parts.query().isEmpty() ? inherited.query : parts.query(),
        inherited != null && parts.fragment().isEmpty() ? inherited.fragment : parts.fragment(),
        endsInSlash,
        fullySpecified,
        context,
        replaced);
  }

  /**
   * The request for a target of {@code exports} or {@code imports}, which has its own query or
   * none.
   */
  ModuleRequest mappedTo(String target, Url from) {
    return parse(target, from, isFullySpecified, context, this, false);
  }

  /** The same request, with the fragment taken as part of the file's name. */
  ModuleRequest withFragmentInName() {
    String whole = path + (isDirectory ? "/" : "") + fragment;
    boolean endsInSlash = whole.endsWith("/");
    String name = endsInSlash ? whole.substring(0, whole.length() - 1) : whole;
    return new ModuleRequest(
        directory, name, query, "", endsInSlash, isFullySpecified, context, replaced);
  }

  ModuleRequest withPath(Url from, String other, boolean fullySpecified) {
    return new ModuleRequest(
        from, other, query, fragment, isDirectory, fullySpecified, context, replaced);
  }

  /** The request for a directory's entry point, which may always leave out its extension. */
  ModuleRequest forEntry(boolean namesDirectory) {
    if (!isFullySpecified && isDirectory == namesDirectory) return this;
    return new ModuleRequest(
        directory, path, query, fragment, namesDirectory, false, context, replaced);
  }

  ModuleRequest withoutRestrictions() {
    return new ModuleRequest(
        directory,
        path,
        query,
        fragment,
        isDirectory,
        isFullySpecified,
        context.withoutRestrictions(),
        replaced);
  }

  BundlerSettings options() {
    return context.options();
  }

  /** What is added to a file's name, in order. */
  List<String> extensions() {
    return isFullySpecified ? AS_WRITTEN : options().suffixes();
  }

  String suffix() {
    return query.concat(fragment);
  }

  boolean isPath() {
    return PackageSpecifier.isPath(path)
        || FilePaths.isAbsolute(directory, path)
        || (path.startsWith(".") && Paths.isRelative(path) && FilePaths.isOnWindows(directory));
  }

  /** Where the path leads from a directory, without a final slash. */
  static Url join(Url from, String path) {
    return FilePaths.asFile(FilePaths.resolve(from, path));
  }

  static String withoutFileScheme(String text) {
    Url url = text.startsWith("file:") ? Url.tryParse(text) : null;
    return url == null ? text : FilePaths.pathOf(url);
  }

  boolean isTargetOfImports() {
    return replaced != null
        && replaced.path.startsWith("#")
        && replaced.directory.equals(directory)
        && !replaced.isPath();
  }
}
