package dev.resolvent.jspm;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.subpath.match.Replacement;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The replacements in a package's {@code browser} object, which count under that condition. */
record BrowserObject(Boundary owner, JsonObject entries) {
  static boolean counts(JspmSettings options) {
    return options.conditions().contains("browser");
  }

  /** Returns null if the package has no such object, or if it does not count. */
  static @Nullable BrowserObject of(@Nullable Boundary owner, JspmSettings options) {
    return owner != null && counts(options) && owner.field("browser") instanceof JsonObject entries
        ? new BrowserObject(owner, entries)
        : null;
  }

  @Nullable Replacement forName(String specifier) {
    return Replacement.ofName(entries, specifier);
  }

  /** A key may leave out the ".js" of its file. */
  @Nullable Replacement forFile(Url module) {
    Url file = module.withoutQueryAndFragment();
    if (!file.isWithin(owner.url())) return null;
    Replacement exact = Replacement.ofFile(entries, owner.url(), file);
    String text = file.toString();
    if (exact != null || !text.endsWith(".js")) return exact;
    Url stem = Url.parse(text.substring(0, text.length() - ".js".length()));
    return Replacement.ofFile(entries, owner.url(), stem);
  }
}
