package dev.resolvent.bare;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.MapErrors;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code packageExports}: a subpath in a package's {@code exports}. */
final class PackageExportsFrame extends Frame<PackageExportsFrame.State> {
  enum State {
    START,
    MAPPED
  }

  private final Url packageUrl;
  private final String subpath;
  private final JsonValue exports;
  private final Context context;

  PackageExportsFrame(Url packageUrl, String subpath, JsonValue exports, Context context) {
    super(State.START);
    this.packageUrl = packageUrl;
    this.subpath = subpath;
    this.exports = exports;
    this.context = context;
  }

  @Override
  protected Move resume() {
    if (state() == State.START) {
      Frame<?> mapping = mapping();
      if (mapping != null) return call(mapping, State.MAPPED);
    } else if (outcome() != Outcome.NOTHING) {
      return finish(outcome());
    }
    throw MapErrors.notExported(subpath, packageUrl);
  }

  private @Nullable Frame<?> mapping() {
    JsonValue main = exports;
    if (exports instanceof JsonObject map && KeyIndex.of(map).hasSubpathKeys()) {
      KeyIndex.of(map).checkUnmixed(packageUrl.toString());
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
