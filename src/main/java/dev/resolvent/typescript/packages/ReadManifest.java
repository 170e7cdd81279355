package dev.resolvent.typescript.packages;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.JsonReader;
import dev.resolvent.url.Url;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the package.json in a directory. Where it is no strict JSON, tsc tries again with comments
 * and trailing commas allowed, and failing that takes it to be empty.
 */
public final class ReadManifest extends Frame<ReadManifest.State> {
  enum State {
    START,
    ANSWERED,
    READ_AS_TEXT
  }

  private final Url url;
  private @Nullable PackageFile found;

  public ReadManifest(Url directory) {
    super(State.START);
    url = PackageFile.urlIn(directory);
  }

  public @Nullable PackageFile found() {
    return found;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> askManifestLeniently(url, State.ANSWERED);
      case ANSWERED ->
          isManifestBroken()
              ? ask(new TextRequest(url), State.READ_AS_TEXT)
              : finishWith(manifest());
      case READ_AS_TEXT -> finishWith(salvage(text()));
    };
  }

  private Move finishWith(@Nullable Manifest manifest) {
    if (manifest == null) return finish(Outcome.NOTHING);
    found = new PackageFile(url, manifest);
    return finish(Outcome.FOUND);
  }

  private Manifest salvage(@Nullable String text) {
    try {
      if (text != null && JsonReader.lenient().readDocument(text) instanceof JsonObject fields) {
        warn("Like tsc, Resolvent reads " + url + " all the same, but Node.js does not");
        return Manifest.of(fields.toMap());
      }
    } catch (JsonException e) {
      if (e.isLimitExceeded()) throw ResolveException.unreadable(url, e);
    }
    warn("Like tsc, Resolvent takes " + url + " to have no fields");
    return Manifest.of(Map.of());
  }
}
