package dev.resolvent.jspm;

import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.manifest.version.Version;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conventions of a public CDN, at its own address or a mirror's.
 *
 * @param files the directory URL that packages lie under
 * @param lookUps the directory URL that version look-ups lie under
 */
record Service(KnownCdn kind, String files, String lookUps) implements Cdn {
  private static final String DENO_STD = "std";

  @Override
  public Url packageUrl(String name, String version) {
    String shelf =
        switch (kind) {
          case JSPM_IO -> "npm:";
          case UNPKG, ESM_SH -> "";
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
    List<String> paths =
        switch (kind) {
          case JSPM_IO ->
              series(range).stream()
                  .map(series -> "npm:" + name + (series.isEmpty() ? "" : "@" + series))
                  .toList();
          case UNPKG, ESM_SH ->
              List.of(name + "@" + PercentEncoding.USERINFO.encode(range) + "/package.json");
          case JSDELIVR -> List.of("v1/packages/npm/" + name);
          case DENO_LAND -> List.of(name + "/meta/versions.json");
        };
    return paths.stream().map(path -> Url.parse(lookUps + path)).toList();
  }

  /** jspm.io tells only the newest version of a major, a minor, a tag or the whole package. */
  private static List<String> series(String range) {
    Range parsed = Range.parse(range);
    if (parsed != null) return parsed.topSeries();
    return List.of(range.equals(Dependency.LATEST) ? "" : range);
  }

  @Override
  public List<String> versions(String reply, String range) {
    return switch (kind) {
      case JSPM_IO -> only(reply.strip());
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
