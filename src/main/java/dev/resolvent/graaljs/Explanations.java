package dev.resolvent.graaljs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Adds to those errors of the engine that do not tell a user what to do. */
final class Explanations {
  /** The first use of a global whose polyfill is missing gives undefined, and so a TypeError. */
  private static final Pattern MISSING_GLOBAL =
      Pattern.compile("(?:Reference|Type)Error: (\\w+) is not (?:defined|a constructor)");

  private final ScriptRuntime runtime;
  private final Sources sources;

  Explanations(ScriptRuntime runtime, Sources sources) {
    this.runtime = runtime;
    this.sources = sources;
  }

  /** The same error with a longer message, or the error itself if there is nothing to add. */
  PolyglotException addTo(PolyglotException thrown) {
    Value error = thrown.getGuestObject();
    if (error == null || !error.hasMember("message")) return thrown;
    String explanation = explain(String.valueOf(thrown.getMessage()));
    if (explanation == null) return thrown;
    try {
      runtime.commonJs().invokeMember("throwExplained", error, explanation);
      return thrown;
    } catch (PolyglotException explained) {
      return explained;
    }
  }

  private @Nullable String explain(String message) {
    if (message.equals(MissingExports.ENGINES_MESSAGE)) {
      return sources.describeMissingExport(runtime.context());
    }
    Matcher global = MISSING_GLOBAL.matcher(message);
    if (!global.matches()) return null;
    return runtime.script("globals").invokeMember("adviceFor", global.group(1)).asString();
  }
}
