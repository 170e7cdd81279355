package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code packageExports}: a subpath in a package's {@code exports}. */
final class PackageExportsFrame extends Routine {

  private final Url packageUrl;
  private final String subpath;
  private final JsonValue exports;
  private final Context context;

  PackageExportsFrame(Url packageUrl, String subpath, JsonValue exports, Context context) {

    this.packageUrl = packageUrl;
    this.subpath = subpath;
    this.exports = exports;
    this.context = context;
  }

  @Override
  protected Move start() {
    Routine mapping = mapping();
    return mapping == null ? conclude(Status.UNRESOLVED) : call(mapping, this::conclude);
  }

  private Move conclude(Status mapped) {
    if (mapped == Status.UNRESOLVED)
      throw MapErrors.notExported(subpath, packageUrl, exports, context.conditions().get(0));
    return finish(mapped);
  }

  private @Nullable Routine mapping() {
    JsonValue main = exports;
    if (exports instanceof JsonObject map && KeyIndex.of(map).hasSubpathKeys()) {
      KeyIndex.of(map).checkUnmixed(packageUrl);
      if (!subpath.equals(".")) {
        return new PackageImportsExportsFrame(subpath, map, packageUrl, false, context);
      }
      main = map.get(".");
    }
    if (!subpath.equals(".") || main == null || !main.isTruthy()) return null;
    return new PackageTargetFrame(packageUrl, main, null, false, context);
  }

  @Override
  protected String rule() {
    return "exports";
  }
}
