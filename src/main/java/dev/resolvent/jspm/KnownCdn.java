package dev.resolvent.jspm;

import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The public CDNs. Their package boundaries are recognized whichever CDN is chosen.
 *
 * <pre>{@code
 * Algorithm jspm = Jspm.builder().cdn(KnownCdn.JSDELIVR).build();
 * Cdn mirror = KnownCdn.UNPKG.at(Url.parse("https://mirror.example.com/unpkg/"));
 * }</pre>
 */
@SuppressWarnings("ImmutableEnumChecker") // A Service is a record of an enum and strings.
public enum KnownCdn implements Cdn {
  /** {@code https://ga.jspm.io/npm:NAME@VERSION/}. */
  JSPM_IO("jspm.io", "https://ga.jspm.io/", "https://ga.jspm.io/", "https://npmlookup.jspm.io/"),
  /** {@code https://unpkg.com/NAME@VERSION/}. */
  UNPKG("unpkg", "https://unpkg.com/", "https://unpkg.com/"),
  /** {@code https://cdn.jsdelivr.net/npm/NAME@VERSION/}. */
  JSDELIVR("jsdelivr", "https://cdn.jsdelivr.net/", "https://data.jsdelivr.com/"),
  /** {@code https://esm.sh/NAME@VERSION/}; for an import map, with "*" before the name. */
  ESM_SH("esm.sh", "https://esm.sh/", "https://esm.sh/"),
  /** {@code https://deno.land/x/NAME@VERSION/}, and {@code https://deno.land/std@VERSION/}. */
  DENO_LAND("deno.land", "https://deno.land/", "https://cdn.deno.land/");

  private final String id;
  private final Service service;

  KnownCdn(String id, String files, String lookUps) {
    this(id, files, lookUps, lookUps);
  }

  KnownCdn(String id, String files, String lookUps, String fullLists) {
    this.id = id;
    this.service = new Service(this, files, lookUps, fullLists, false);
  }

  /** The CDN's name in {@code batch} and on the command line. */
  public String id() {
    return id;
  }

  /** A mirror, which serves both this CDN's files and its version look-ups under one URL. */
  public Cdn at(Url base) {
    String directory = base.asDirectory().toString();
    return new Service(this, directory, directory, directory, false);
  }

  @Override
  public Url packageUrl(String name, String version) {
    return service.packageUrl(name, version);
  }

  @Override
  public @Nullable Url boundary(Url directory) {
    return service.boundary(directory);
  }

  @Override
  public @Nullable Url configurationUrl(Url packageUrl) {
    return service.configurationUrl(packageUrl);
  }

  @Override
  public List<Url> versionUrls(String name, String range) {
    return service.versionUrls(name, range);
  }

  @Override
  public List<String> versions(String reply, String range) {
    return service.versions(reply, range);
  }

  @Override
  public Cdn forImportMap() {
    return this == ESM_SH ? service.forImportMap() : this;
  }
}
