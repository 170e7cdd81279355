package dev.resolvent.node;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** What Node.js demands of a URL before it takes it for a path. */
final class FileUrls {
  private FileUrls() {}

  /** The file that a URL names, in its canonical spelling. */
  static Url checked(Url url, Url parent) {
    String fault = fault(url, parent);
    if (fault == null) return FilePaths.canonical(url);
    throw LazyException.about(INVALID_MODULE_SPECIFIER, url.toString(), parent, " " + fault);
  }

  private static @Nullable String fault(Url url, Url parent) {
    if (!url.isFile()) return "is not a file";
    if (!url.directory().toString().startsWith("file:///") && !FilePaths.isOnWindows(parent)) {
      return "is on another machine";
    }
    if (url.name().indexOf('%') < 0 && url.directory().toString().indexOf('%') < 0) return null;
    if (PercentEncoding.hasEncodedSeparator(url.path())) return "has an encoded '/' or '\\'";
    return PercentEncoding.isWellFormed(url.path()) ? null : "has a malformed percent-escape";
  }

  /** The importing module's directory; only a file has packages around it. */
  static Url importer(String specifier, Url parent) {
    if (parent.isFile()) return FilePaths.canonical(parent.directory());
    throw new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Node.js cannot look for "
            + Text.quoted(specifier)
            + " from "
            + parent
            + ", which is not a file");
  }
}
