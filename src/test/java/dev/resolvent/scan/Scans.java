package dev.resolvent.scan;

import static java.util.stream.Collectors.joining;

import java.util.Locale;

/** Scans a source in which "¶" stands for a line break, and words the result on one line. */
final class Scans {
  private Scans() {}

  static ScanResult scan(String extension, String source) {
    return ImportScanner.scan("a." + extension, source.replace('¶', '\n'));
  }

  /** Each reference as its kind and specifier. A computed one has "~" in place of the colon. */
  static String references(String extension, String source) {
    return scan(extension, source).references().stream()
        .map(
            found ->
                found.kind().name().toLowerCase(Locale.ROOT)
                    + (found.isComputed() ? "~" : ":")
                    + found.specifier()
                    + (found.isOptional() ? "?" : "")
                    + (found.isVirtual() ? "!" : ""))
        .collect(joining(" "));
  }

  static String specifiers(String extension, String source) {
    return scan(extension, source).imports().stream()
        .map(ScannedImport::specifier)
        .collect(joining(" "));
  }
}
