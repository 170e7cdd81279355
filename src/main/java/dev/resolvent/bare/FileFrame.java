package dev.resolvent.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.EachCandidate;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routine {@code file}: a name as it is, and then with each extension that it lacks. */
final class FileFrame extends EachCandidate<String> {
  private final String filename;
  private final Url parent;
  private final boolean isIndex;

  FileFrame(String filename, Url parent, boolean isIndex, Context context) {
    super(
        namesDirectory(filename) || !parent.hasRootedPath()
            ? List.of()
            : context.options().suffixes());
    this.filename = filename;
    this.parent = parent;
    this.isIndex = isIndex;
  }

  private static boolean namesDirectory(String filename) {
    return endsWithSlash(filename) || filename.equals(".") || filename.equals("..");
  }

  static boolean endsWithSlash(String path) {
    return path.endsWith("/") || path.endsWith("\\");
  }

  @Override
  protected @Nullable Url candidateFor(String suffix) {
    if (!suffix.isEmpty()) {
      return filename.endsWith(suffix) ? null : parent.resolve(filename.concat(suffix));
    }
    if (PercentEncoding.hasEncodedSeparator(filename) && parent.isFile()) {
      throw new ResolveException(
          INVALID_MODULE_SPECIFIER,
          Text.quoted(filename) + " in " + parent + " has an encoded '/' or '\\'");
    }
    return isIndex ? null : parent.resolve(filename);
  }

  @Override
  protected String rule() {
    return isIndex ? "index" : "file";
  }
}
