package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyIndex;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code packageImportsExports}: the key of a map that matches best. */
final class PackageImportsExportsFrame extends Routine {

  private final @Nullable KeyMatch match;
  private final Url packageUrl;
  private final boolean isImports;
  private final Context context;

  PackageImportsExportsFrame(
      String request, JsonObject map, Url packageUrl, boolean isImports, Context context) {

    this.match = bestMatch(KeyIndex.of(map), request);
    this.packageUrl = packageUrl;
    this.isImports = isImports;
    this.context = context;
  }

  /** Unlike Node.js, Bare accepts a key with a second "*", and reads that one as text. */
  private static @Nullable KeyMatch bestMatch(KeyIndex keys, String request) {
    KeyMatch exact = keys.exact(request);
    if (exact != null) return exact;
    for (KeyMatch pattern : keys.patterns(request)) {
      if (!"".equals(pattern.captured())) return pattern;
    }
    return null;
  }

  @Override
  protected Move start() {
    if (match == null) return finish(Status.UNRESOLVED);
    return finishWith(
        new PackageTargetFrame(packageUrl, match.target(), match.captured(), isImports, context));
  }

  @Override
  protected @Nullable String rule() {
    return match == null ? null : "key " + Text.quoted(match.key());
  }
}
