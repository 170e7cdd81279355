package dev.resolvent.host;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.image.Source;
import dev.resolvent.host.image.format.OciLayout;
import dev.resolvent.host.image.registry.Reference;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Names a container image for an {@link ImageHost}. Nothing is pulled or read until that host looks
 * into it.
 *
 * <pre>{@code
 * ContainerImage saved = ContainerImage.of(Path.of("lib.tar"));
 * ContainerImage remote = ContainerImage.parse("registry.example/team/lib:1.2");
 * remote.root(); // oci://registry.example/team/lib:1.2/
 * }</pre>
 */
public final class ContainerImage {
  private final Source source;
  private final Url root;

  private ContainerImage(Source source) {
    this.source = source;
    this.root = FilePaths.canonical(source.root());
  }

  /**
   * An unpacked root, an OCI layout, an OCI archive or an archive from {@code docker save}. A
   * directory is a layout if it holds a file called {@code oci-layout}.
   */
  public static ContainerImage of(Path path) {
    return at(path.toAbsolutePath().normalize(), Files.isDirectory(path));
  }

  /** One of the images in a layout or an archive, by its tag or its full name. */
  public static ContainerImage of(Path path, String name) {
    return new ContainerImage(
        new Source.Packed(path.toAbsolutePath().normalize(), requireNonNull(name, "name")));
  }

  /**
   * Reads {@code [HOST/]REPOSITORY[:TAG][@DIGEST]}, or else a {@code file:} URL or a path that
   * starts with "/", "./" or "../", either of which may end in {@code :NAME}. A reference without a
   * host names an image on Docker Hub, unless the working directory has a file of that name.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static ContainerImage parse(String text) {
    if (text.startsWith("file:")) return parseFile(Url.parse(text));
    Url here = Url.of(Path.of("")).asDirectory();
    if (PackageSpecifier.isPath(text) || FilePaths.isAbsolute(here, text)) {
      return parseFile(FilePaths.resolve(here, text));
    }
    ContainerImage local = Reference.isShort(text) ? existing(text) : null;
    return local != null ? local : new ContainerImage(new Source.Remote(Reference.parse(text)));
  }

  /** The image that a relative {@code PATH} or {@code PATH:NAME} stands for, if it is there. */
  private static @Nullable ContainerImage existing(String text) {
    String[] parts = text.split(":", 2);
    if (parts[0].isEmpty()) return null;
    if (new File(text).exists()) return of(Path.of(text));
    // A plain directory such as "lib" holds no named images, so it does not capture "lib:1".
    File holder = new File(parts[0]);
    boolean holdsImages = holder.isFile() || new File(holder, OciLayout.MARKER).exists();
    return parts.length == 2 && holdsImages ? of(holder.toPath(), parts[1]) : null;
  }

  private static ContainerImage parseFile(Url url) {
    Path path = url.toPath();
    if (Files.exists(path)) return of(path);
    String text = path.toString();
    for (int colon = text.indexOf(':', 2); colon > 0; colon = text.indexOf(':', colon + 1)) {
      Path before = Path.of(text.substring(0, colon));
      if (Files.exists(before)) return of(before, text.substring(colon + 1));
    }
    return at(path, url.isDirectory());
  }

  private static ContainerImage at(Path path, boolean isDirectory) {
    boolean isUnpacked = isDirectory && !Files.exists(path.resolve(OciLayout.MARKER));
    return new ContainerImage(
        isUnpacked ? new Source.Unpacked(path) : new Source.Packed(path, null));
  }

  /**
   * The URL of the image's root directory. The URLs of its files lie beneath it. The scheme is
   * {@code file:} for an unpacked root, {@code oci+file:} for a layout or an archive, and {@code
   * oci:} for an image in a registry.
   */
  public Url root() {
    return root;
  }

  Source source() {
    return source;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContainerImage that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  /** The image's reference, or the URL of its file or directory. */
  @Override
  public String toString() {
    return source.toString();
  }
}
