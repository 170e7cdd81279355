package dev.resolvent.project;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An import or a file about which a check can say nothing, and why. It is immutable. */
public final class Unchecked {
  private final Url file;
  private final @Nullable ScannedImport source;
  private final String reason;

  Unchecked(Url file, @Nullable ScannedImport source, String reason) {
    this.file = file;
    this.source = source;
    this.reason = reason;
  }

  /** The file that was passed over, or that holds the import. */
  public Url file() {
    return file;
  }

  /** The import, with its specifier and position; empty for a file that was passed over. */
  public Optional<ScannedImport> source() {
    return Optional.ofNullable(source);
  }

  /** Why, in a sentence. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return file + (source == null ? "" : ":" + source) + ": " + Text.printable(reason);
  }
}
