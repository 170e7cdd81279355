package dev.resolvent.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.List;

/** The routine {@code file}: a name as it is, and then with each extension that it lacks. */
final class FileFrame extends Routine {
  private final String filename;
  private final Url parent;
  private final boolean isIndex;
  private final List<String> suffixes;
  private int next;

  FileFrame(String filename, Url parent, boolean isIndex, Context context) {
    this.filename = filename;
    this.parent = parent;
    this.isIndex = isIndex;
    this.suffixes = context.options().suffixes();
  }

  static boolean endsWithSlash(String path) {
    return path.endsWith("/") || path.endsWith("\\");
  }

  /** Whether a name can be that of a file. Throws if it hides a separator from the file system. */
  static boolean mayNameFile(String filename, Url parent) {
    boolean namesDirectory =
        endsWithSlash(filename) || filename.equals(".") || filename.equals("..");
    if (namesDirectory || !parent.hasRootedPath()) return false;
    if (PercentEncoding.hasEncodedSeparator(filename) && parent.isFile()) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER,
          Text.quoted(filename) + " in " + parent + " has an encoded '/' or '\\'");
    }
    return true;
  }

  @Override
  protected Move start() {
    if (!mayNameFile(filename, parent)) return finish(Status.UNRESOLVED);
    return tryNextSuffix(Status.UNRESOLVED);
  }

  private Move tryNextSuffix(Status soFar) {
    while (soFar != Status.RESOLVED && next < suffixes.size()) {
      String suffix = suffixes.get(next++);
      if (suffix.isEmpty() ? isIndex : filename.endsWith(suffix)) continue;
      Url url = parent.resolve(filename.concat(suffix));
      return offer(url, exists -> tryNextSuffix(statusOf(url, exists)));
    }
    return finish(soFar);
  }

  @Override
  protected String rule() {
    return isIndex ? "index" : "file";
  }
}
