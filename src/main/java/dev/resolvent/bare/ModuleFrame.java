package dev.resolvent.bare;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.DriveLetters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routine {@code module}: the order in which a specifier meets the other routines. */
final class ModuleFrame extends InTurn<ModuleFrame.Rule> {
  enum Rule {
    PRERESOLVED,
    URL,
    PACKAGE_IMPORTS,
    MAPPED_PATH,
    DEFERRED_PATH,
    PATH_OR_PACKAGE
  }

  private static final List<Rule> RULES = List.of(Rule.values());

  private final String specifier;
  private final Url parent;
  private final Context context;
  private final boolean isPath;

  ModuleFrame(String specifier, Url parent, Context context) {
    super(RULES, Stop.ONCE_YIELDED);
    this.specifier = withRootedDrive(specifier);
    this.parent = parent;
    this.context = context;
    this.isPath = isPath(this.specifier);
  }

  @Override
  @Nullable Routine routineFor(Rule rule) {
    JsonObject imports = context.options().imports();
    return switch (rule) {
      case PRERESOLVED ->
          context.preresolved(parent) == null
              ? null
              : new PreresolvedFrame(specifier, parent, context);
      case URL ->
          isPath || specifier.indexOf(':') < 0 ? null : new UrlFrame(specifier, parent, context);
      case PACKAGE_IMPORTS -> new PackageImportsFrame(specifier, parent, context);
      case MAPPED_PATH ->
          isPath && imports != null
              ? new PackageImportsExportsFrame(specifier, imports, parent, true, context)
              : null;
      case DEFERRED_PATH -> isPath ? DeferredFrame.ifListed(specifier, context) : null;
      case PATH_OR_PACKAGE ->
          isPath
              ? new FileOrDirectory(specifier, parent, context)
              : new PackageFrame(specifier, parent, context);
    };
  }

  static boolean isPath(String specifier) {
    return PackageSpecifier.isPath(specifier.replace('\\', '/'));
  }

  /** Puts a slash before a drive letter, which would otherwise be read as a URL's scheme. */
  static String withRootedDrive(String specifier) {
    return startsWithDriveLetter(specifier) ? "/" + specifier : specifier;
  }

  private static boolean startsWithDriveLetter(String specifier) {
    return DriveLetters.isInUrl(specifier, 0)
        && (specifier.length() == 2 || "/\\?#".indexOf(specifier.charAt(2)) >= 0);
  }
}
