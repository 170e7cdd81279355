package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;

/**
 * The routine {@code file} for addons. Unlike a module's name, an addon's is tried as it is only if
 * it ends in one of the extensions.
 */
final class AddonFileFrame extends Routine {
  private final String filename;
  private final Url parent;
  private final List<String> extensions;

  AddonFileFrame(String filename, Url parent, List<String> extensions) {
    this.filename = filename;
    this.parent = parent;
    this.extensions = extensions;
  }

  @Override
  protected Move start() {
    if (!FileFrame.mayNameFile(filename, parent)) return finish(Status.UNRESOLVED);
    List<String> names = new ArrayList<>();
    for (String extension : extensions) {
      names.add(filename.endsWith(extension) ? filename : filename + extension);
    }
    return finishWith(firstOf(names, parent));
  }

  @Override
  protected String rule() {
    return "file";
  }
}
