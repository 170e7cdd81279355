package dev.resolvent.jspm;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.manifest.version.Version;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conventions of a public CDN, at its own address or a mirror's.
 *
 * @param files the directory URL that packages lie under
 * @param lookUps the directory URL that version look-ups lie under
 * @param fullLists the directory URL under which jspm.io lists every version of a package
 * @param isStarred whether esm.sh is asked to leave the imports of its modules as they are
 */
record Service(KnownCdn kind, String files, String lookUps, String fullLists, boolean isStarred)
    implements Cdn {
  private static final String DENO_STD = "std";

  @Override
  public Url packageUrl(String name, String version) {
    String shelf =
        switch (kind) {
          case JSPM_IO -> "npm:";
          case UNPKG -> "";
          case ESM_SH -> isStarred ? "*" : "";
          case JSDELIVR -> "npm/";
          case DENO_LAND -> name.equals(DENO_STD) ? "" : "x/";
        };
    return Url.parse(files + shelf + name + "@" + version + "/");
  }

  /** On all of them, a package ends with the first name that has "@" and a version in it. */
  @Override
  public @Nullable Url boundary(Url directory) {
    String href = directory.toString();
    if (!href.startsWith(files)) return null;
    for (int at = href.indexOf('@', files.length()); at >= 0; at = href.indexOf('@', at + 1)) {
      boolean startsScope = "/:*".indexOf(href.charAt(at - 1)) >= 0;
      int end = href.indexOf('/', at);
      if (!startsScope && end > at + 1) return Url.parse(href.substring(0, end + 1));
    }
    return null;
  }

  @Override
  public @Nullable Url configurationUrl(Url packageUrl) {
    boolean isDenoStd =
        kind == KnownCdn.DENO_LAND && packageUrl.toString().startsWith(files + DENO_STD + "@");
    return isDenoStd ? null : PackageFile.urlIn(packageUrl);
  }

  @Override
  public List<Url> versionUrls(String name, String range) {
    // On deno.land, only the list tells whether "1.2.3" is spelled "v1.2.3".
    if (kind != KnownCdn.DENO_LAND && Range.exactVersion(range) != null) return List.of();
    return switch (kind) {
      case JSPM_IO -> jspmLookUps(name, range);
      case UNPKG, ESM_SH ->
          lookUp(name + "@" + PercentEncoding.USERINFO.encode(range) + "/package.json");
      case JSDELIVR -> lookUp("v1/packages/npm/" + name);
      case DENO_LAND -> lookUp(name + "/meta/versions.json");
    };
  }

  private List<Url> lookUp(String path) {
    return List.of(Url.parse(lookUps + path));
  }

  /**
   * The short look-ups of jspm.io tell only the newest version of a major, a minor, a tag or the
   * whole package. The full list follows as soon as they may have passed over a match.
   */
  private List<Url> jspmLookUps(String name, String range) {
    Range parsed = Range.parse(range);
    List<String> series =
        parsed != null ? parsed.topSeries() : List.of(range.equals(Dependency.LATEST) ? "" : range);
    List<Url> urls = new ArrayList<>();
    for (String each : series) {
      urls.add(Url.parse(lookUps + "npm:" + name + (each.isEmpty() ? "" : "@" + each)));
    }
    int beforeList = parsed == null ? 1 : parsed.seriesBeforeFullList();
    urls.add(beforeList, Url.parse(fullLists + name));
    return List.copyOf(urls);
  }

  @Override
  public Cdn forImportMap() {
    return kind == KnownCdn.ESM_SH ? new Service(kind, files, lookUps, fullLists, true) : this;
  }

  @Override
  public List<String> versions(String reply, String range) {
    return switch (kind) {
      case JSPM_IO ->
          reply.stripLeading().startsWith("{")
              ? Cdn.super.versions(reply, range)
              : only(reply.strip());
      case UNPKG, ESM_SH -> only(Manifest.parse(reply).string("version"));
      case JSDELIVR, DENO_LAND -> Cdn.super.versions(reply, range);
    };
  }

  private static List<String> only(@Nullable String version) {
    if (version == null || Version.parse(version) == null) {
      throw new IllegalArgumentException("it names no version");
    }
    return List.of(version);
  }
}
