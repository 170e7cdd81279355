package dev.resolvent.batch;

import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.ImageHost;
import dev.resolvent.host.cache.CacheFolder;
import dev.resolvent.jk.Jk;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the options of {@code jk}. */
final class JkOptions {
  private JkOptions() {}

  static Setup setUp(Fields options, FileSource files) {
    Jk.Builder jk = Jk.builder();
    if (options.has("scriptDirectory")) {
      Url directory = options.url("scriptDirectory").asDirectory();
      if (!directory.hasRootedPath()) {
        throw options.invalid("scriptDirectory", "must be the URL of a directory");
      }
      jk.scriptDirectory(directory);
    }
    boolean offline = options.flag("offline");
    String[] libs = options.strings("libs");
    if (files.isSealed() || libs.length == 0) {
      Url[] roots = Stream.of(libs).map(lib -> rootAmongFiles(lib, options)).toArray(Url[]::new);
      return new Setup(jk.libs(roots).build(), files.host());
    }
    ContainerImage[] images =
        Stream.of(libs).map(lib -> image(lib, options)).toArray(ContainerImage[]::new);
    Map<String, String> environment = files.process().environment();
    ImageHost host =
        ImageHost.builder()
            .images(images)
            .outside(files.host())
            .cacheDirectory(CacheFolder.of(environment, "images"))
            .savedLogins(environment)
            .proxies(environment)
            .offline(offline)
            .progress(files.process().progress())
            .build();
    return new Setup(
        jk.libs(Stream.of(images).map(ContainerImage::root).toArray(Url[]::new)).build(), host);
  }

  private static Url rootAmongFiles(String lib, Fields options) {
    Url root = Url.tryParse(lib);
    if (root != null && root.isDirectory()) return root;
    throw options.invalid(
        "libs", "must, with \"files\", list URLs that end in a slash, not " + Text.quoted(lib));
  }

  private static ContainerImage image(String lib, Fields options) {
    try {
      return ContainerImage.parse(lib);
    } catch (IllegalArgumentException e) {
      throw options.invalid("libs", "is wrong. " + Text.printable(String.valueOf(e.getMessage())));
    }
  }
}
