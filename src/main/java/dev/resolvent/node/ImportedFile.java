package dev.resolvent.node;

import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;

import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * Checks the {@code file:} URL that an import led to. If it is a directory or missing, this looks
 * for what {@code require} would have found, to suggest it.
 */
final class ImportedFile extends Frame<ImportedFile.State> {
  enum State {
    START,
    OFFERED,
    CHECKED_DIRECTORY,
    DIAGNOSED
  }

  private final String specifier;
  private final Url parent;
  private final Url url;
  private final Url file;
  private final boolean isOpenEnded;
  private final Options options;
  private boolean isDirectory;

  ImportedFile(String specifier, Url parent, Url url, boolean isOpenEnded, Options options) {
    super(State.START);
    this.specifier = specifier;
    this.parent = parent;
    this.url = url;
    this.file = FileUrls.checked(url, parent);
    this.isOpenEnded = isOpenEnded;
    this.options = options;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      // A final slash makes it a directory import, whether or not the directory exists.
      case START -> file.isDirectory() ? diagnose(true) : offer(file, State.OFFERED);
      case OFFERED ->
          exists()
              ? become(Describe.imported(file, url, options))
              : ask(new DirectoryRequest(file.asDirectory(), false), State.CHECKED_DIRECTORY);
      case CHECKED_DIRECTORY -> diagnose(exists());
      case DIAGNOSED -> fail(outcome() == Outcome.FOUND ? suggestion(candidate()) : null);
    };
  }

  private Move diagnose(boolean directory) {
    isDirectory = directory;
    startDiagnosis();
    return call(new LoadPath(file, directory && file.isDirectory()), State.DIAGNOSED);
  }

  /** Null where a manifest chose the URL, so that no change to the specifier's end would help. */
  private @Nullable String suggestion(Url working) {
    String missing = file.toString();
    if (!isOpenEnded) return null;
    if (!working.toString().startsWith(missing)) return working.toString();
    // A "#" at the very start is no fragment.
    String written = specifier.split("(?!^)[?#]", 2)[0];
    String slash = file.isDirectory() && !written.endsWith("/") ? "/" : "";
    return written
        + slash
        + working.toString().substring(missing.length())
        + specifier.substring(written.length());
  }

  private Move fail(@Nullable String suggestion) {
    String advice = suggestion == null ? "" : "Did you mean " + Text.quoted(suggestion) + "?";
    if (isDirectory) {
      String message =
          Text.quoted(specifier)
              + " imported from "
              + parent
              + " is the directory "
              + file
              + ", and import takes only files. "
              + advice;
      throw new ResolveException(UNSUPPORTED_DIR_IMPORT, message.trim());
    }
    if (suggestion != null) advise(advice);
    return finish(Outcome.MISSED);
  }
}
