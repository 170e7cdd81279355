package dev.resolvent.graaljs;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads .wasm files for the module "fs". They are the only files that scripts get as bytes. */
record WebAssemblyFiles(Host host, Url directory) {
  /** Returns null if the file is absent or is no WebAssembly. */
  byte @Nullable [] read(String pathOrUrl) {
    Url url = pathOrUrl.endsWith(".wasm") ? locate(pathOrUrl) : null;
    if (url == null) return null;
    byte[] bytes = HostFailures.asking(url, () -> host.read(url, SizeLimit.FILE));
    // The name is not enough, since a link with such a name could lead to any file of the project.
    byte[] magic = {0, 'a', 's', 'm'};
    return bytes != null && Arrays.equals(Arrays.copyOf(bytes, magic.length), magic) ? bytes : null;
  }

  private @Nullable Url locate(String pathOrUrl) {
    if (pathOrUrl.startsWith("file:")) return Url.tryParse(pathOrUrl);
    // A path on Windows starts with its drive, which must not be taken for a URL's scheme.
    String path = pathOrUrl.indexOf(':') == 1 ? "/" + pathOrUrl : pathOrUrl;
    Url url = directory.tryResolve(PercentEncoding.FILE_PATH.encode(path));
    return url != null && url.isFile() ? url : null;
  }
}
