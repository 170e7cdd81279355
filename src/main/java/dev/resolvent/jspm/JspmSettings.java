package dev.resolvent.jspm;

import dev.resolvent.importmap.ImportMap;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Jspm.Builder} has collected.
 *
 * @param cdn null unless one was chosen
 * @param choices the versions that the algorithm has settled on so far
 */
record JspmSettings(
    Set<String> conditions,
    ImportMap importMap,
    @Nullable Cdn cdn,
    @Nullable Url registry,
    Map<String, String> pins,
    Choices choices) {
  private static final List<KnownCdn> KNOWN = List.of(KnownCdn.values());

  /** A package's directory, as the form of a CDN's URLs sets it. */
  record OnCdn(Cdn cdn, Url boundary) {}

  /** Null unless the module or directory is on the chosen CDN or a known one. */
  @Nullable OnCdn onCdn(Url url) {
    if (!url.hasRootedPath()) return null;
    Url directory = mayNamePackage(url) ? url.asDirectory() : url.directory();
    OnCdn chosen = cdn == null ? null : on(cdn, directory);
    for (int i = 0; chosen == null && i < KNOWN.size(); i++) chosen = on(KNOWN.get(i), directory);
    return chosen;
  }

  /** CDNs serve a package's main module at "name@1.2.3", which lies outside "name@1.2.3/". */
  static boolean mayNamePackage(Url url) {
    return url.name().indexOf('@') > 0;
  }

  private static @Nullable OnCdn on(Cdn cdn, Url directory) {
    Url boundary = cdn.boundary(directory);
    return boundary == null ? null : new OnCdn(cdn, boundary);
  }

  /** Where a package's dependencies come from. Names on deno.land are not those of npm. */
  Cdn cdnFor(String name, @Nullable Boundary importer) {
    if (cdn == KnownCdn.DENO_LAND && name.equals(CoreLibrary.NAME)) return KnownCdn.JSPM_IO;
    if (cdn != null) return cdn;
    Cdn own = importer == null ? null : importer.cdn();
    return own == null || own == KnownCdn.DENO_LAND ? KnownCdn.JSPM_IO : own;
  }
}
