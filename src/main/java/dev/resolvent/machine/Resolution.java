package dev.resolvent.machine;

import dev.resolvent.url.Url;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where an import leads, and what a host needs in order to load it. */
public final class Resolution {
  private final Url url;
  private final Format format;
  private final @Nullable Url packageUrl;

  private Resolution(Url url, Format format, @Nullable Url packageUrl) {
    this.url = url;
    this.format = format;
    this.packageUrl = packageUrl;
  }

  /** A result, with the directory of its package or null. */
  public static Resolution of(Url url, Format format, @Nullable Url packageUrl) {
    return new Resolution(url, format, packageUrl);
  }

  /** The module's URL. */
  public Url url() {
    return url;
  }

  /** How to load the module. Algorithms that read no {@code type} field go by the extension. */
  public Format format() {
    return format;
  }

  /** The directory of the package that the module lies in, where the algorithm finds that out. */
  public Optional<Url> packageUrl() {
    return Optional.ofNullable(packageUrl);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resolution that
        && url.equals(that.url)
        && format == that.format
        && Objects.equals(packageUrl, that.packageUrl);
  }

  @Override
  public int hashCode() {
    return url.hashCode();
  }

  @Override
  public String toString() {
    return url + " (" + format.name().toLowerCase(Locale.ROOT) + ")";
  }
}
