package dev.resolvent.subpath.match;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_TARGET;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.Wording;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.Collection;

/** The errors that {@code exports} and {@code imports} give under every algorithm. */
public final class MapErrors {
  private MapErrors() {}

  public static ResolveException notExported(
      String subpath, Url manifest, JsonValue exports, Collection<String> active) {
    return new LazyException(
        PACKAGE_PATH_NOT_EXPORTED,
        () ->
            Wording.of(
                "The \"exports\" in "
                    + manifest
                    + " do not offer "
                    + Text.quoted(subpath)
                    + " under the active conditions.",
                MapAdvice.forExports(exports, subpath, active)));
  }

  public static ResolveException notDefined(
      String specifier, PackageFile scope, Collection<String> active) {
    return new LazyException(
        PACKAGE_IMPORT_NOT_DEFINED,
        () ->
            Wording.of(
                "The \"imports\" in "
                    + scope.url()
                    + " do not define "
                    + Text.quoted(specifier)
                    + " under the active conditions.",
                MapAdvice.forImports(scope.manifest().get("imports"), specifier, active)));
  }

  public static ResolveException invalidImport(String specifier, Url parent) {
    return LazyException.about(
        INVALID_MODULE_SPECIFIER,
        Text.quoted(specifier),
        parent,
        " is not a valid name for \"imports\"");
  }

  public static ResolveException invalidTarget(String target, Url manifest, String cause) {
    return new ResolveException(
        INVALID_PACKAGE_TARGET,
        "The target " + Text.quoted(target) + " in " + manifest + " " + cause);
  }
}
