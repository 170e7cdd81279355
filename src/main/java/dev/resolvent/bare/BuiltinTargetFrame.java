package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** The routine {@code builtinTarget}: a specifier among the host's own modules. */
final class BuiltinTargetFrame extends Routine implements Branches.Follower {

  private final String specifier;
  private final @Nullable String version;
  private final JsonValue target;
  private final Context context;

  BuiltinTargetFrame(
      String specifier, @Nullable String version, JsonValue target, Context context) {

    this.specifier = specifier;
    this.version = version;
    this.target = target;
    this.context = context;
  }

  @Override
  protected Move start() {
    if (!(target instanceof JsonString builtin)) return become(Branches.of(target, context, this));
    String name = versionedName(builtin.value());
    if (name == null) return finish(Status.UNRESOLVED);
    return finishWithCandidate(Url.parse(context.options().builtinProtocol() + name));
  }

  @Override
  protected String rule() {
    return "built-in";
  }

  /**
   * Returns the specifier with the version that was asked for, or else with the built-in's own if
   * it has one. Returns null if the built-in has another name or another version.
   */
  private @Nullable String versionedName(String builtin) {
    int at = builtin.indexOf('@', 1);
    if (!specifier.equals(at < 0 ? builtin : builtin.substring(0, at))) return null;
    String offered = at < 0 ? "" : builtin.substring(at + 1).split("@", -1)[0];
    if (version == null) return offered.isEmpty() ? specifier : specifier + "@" + offered;
    return offered.isEmpty() || offered.equals(version) ? specifier + "@" + version : null;
  }

  @Override
  public @Nullable Routine follow(JsonValue branch, Context narrowed) {
    // Hosts list dozens of built-ins. This rules out nearly all of them without making a frame.
    if (branch instanceof JsonString builtin && !builtin.value().startsWith(specifier)) return null;
    return new BuiltinTargetFrame(specifier, version, branch, narrowed);
  }
}
