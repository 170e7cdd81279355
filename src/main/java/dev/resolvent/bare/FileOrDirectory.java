package dev.resolvent.bare;

import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.url.Url;
import java.util.List;

/** A path as a file, and failing that as a directory. */
final class FileOrDirectory extends FirstOf<FileOrDirectory.Rule> {
  enum Rule {
    FILE,
    DIRECTORY
  }

  private static final List<Rule> RULES = List.of(Rule.values());

  private final String path;
  private final Url parent;
  private final Context context;

  FileOrDirectory(String path, Url parent, Context context) {
    super(RULES);
    this.path = path;
    this.parent = parent;
    this.context = context;
  }

  @Override
  protected Frame<?> attempt(Rule rule) {
    return rule == Rule.FILE
        ? new FileFrame(path, parent, false, context)
        : new DirectoryFrame(path, parent, context);
  }
}
