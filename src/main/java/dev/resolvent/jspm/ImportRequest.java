package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;

/** What a module imports, and the rule on where that may lead. */
record ImportRequest(String specifier, Url parent) {
  /** Returns {@code target}, unless it is a local file and {@code from} is not. */
  Url checkReach(Url from, Url target) {
    if (isLocal(target) && !isLocal(from)) {
      throw invalid("leads to " + target + ", and a remote module cannot reach a local file");
    }
    return target;
  }

  /** On the JVM, a jar: URL reads a local file too. */
  private static boolean isLocal(Url url) {
    return url.isFile() || url.toString().startsWith("jar:");
  }

  ResolveException invalid(String complaint) {
    return LazyException.about(
        INVALID_MODULE_SPECIFIER, Text.quoted(specifier), parent, " " + complaint);
  }
}
