package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;

/** The routine {@code preresolved}: the parent's entry in the {@code resolutions} option. */
final class PreresolvedFrame extends Routine {

  private final String specifier;
  private final Url parent;
  private final Context context;

  PreresolvedFrame(String specifier, Url parent, Context context) {

    this.specifier = specifier;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Move start() {
    JsonObject imports = context.preresolved(parent);
    if (imports == null) return finish(Status.UNRESOLVED);
    return finishWith(new PackageImportsExportsFrame(specifier, imports, parent, true, context));
  }

  @Override
  protected String rule() {
    return "preresolved";
  }
}
