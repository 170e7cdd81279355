package dev.resolvent.node;

import static dev.resolvent.machine.ErrorCode.UNSUPPORTED_DIR_IMPORT;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Advice;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.LazyException;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Wording;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.packages.Target;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the {@code file:} URL that an import has led to. If it is a directory or is missing, the
 * error suggests the file that {@code require} would have found.
 */
final class ImportedFile extends Finder<Resolution> {
  private final String specifier;
  private final Url parent;
  private final Target.Location location;
  private final Url file;
  private final NodeSettings options;

  ImportedFile(String specifier, Url parent, Target.Location location, NodeSettings options) {
    this.specifier = specifier;
    this.parent = parent;
    this.location = location;
    this.file = FileUrls.checked(location.url(), parent);
    this.options = options;
  }

  @Override
  protected Move start() {
    // A final slash makes it a directory import, whether or not the directory exists.
    return file.isDirectory() ? diagnose(true) : offer(file, location.conditions(), this::describe);
  }

  private Move describe(boolean exists) {
    if (exists) return become(Describe.imported(file, location.url(), options));
    return checkDirectory(file.asDirectory(), false, this::diagnose);
  }

  private Move diagnose(boolean isDirectory) {
    return call(
        new Diagnosis(new LoadPath(file, file.isDirectory())),
        required -> fail(isDirectory, required.isFound() ? suggestion(required.value()) : null));
  }

  /** Returns null where a manifest chose the URL, since no longer specifier would then help. */
  private @Nullable String suggestion(Url working) {
    String missing = file.toString();
    if (!location.isOpenEnded()) return null;

    // A "#" at the very start is no fragment.
    String written = specifier.split("(?!^)[?#]", 2)[0];
    String suffix = specifier.substring(written.length());
    if (!working.toString().startsWith(missing))
      return climb(written, FilePaths.relative(file.asDirectory(), working), suffix);
    String slash = file.isDirectory() && !written.endsWith("/") ? "/" : "";
    return written + slash + working.toString().substring(missing.length()) + suffix;
  }

  /**
   * Joins a specifier and a path that starts with "..". Returns null if that would leave its
   * package.
   */
  private static @Nullable String climb(String written, String path, String suffix) {
    boolean isBare = !PackageSpecifier.isPath(written) && Url.tryParse(written) == null;
    int fewestNames = isBare && written.startsWith("@") ? 2 : 1;
    List<String> names = new ArrayList<>(List.of(written.split("/")));
    for (String name : path.split("/", -1)) {
      boolean cancels =
          name.equals("..")
              && names.size() > fewestNames
              && !names.get(names.size() - 1).equals("..");
      if (cancels) names.remove(names.size() - 1);
      else if (isBare && name.equals("..")) return null;
      else names.add(name);
    }
    return String.join("/", names) + suffix;
  }

  private Move fail(boolean isDirectory, @Nullable String suggestion) {
    if (isDirectory) {
      String rest = " is the directory " + file + ", and import takes only files.";
      throw new LazyException(
          UNSUPPORTED_DIR_IMPORT,
          () -> new Wording(Text.quoted(specifier), parent, rest, suggestion, List.of()));
    }
    if (suggestion != null) suggest(() -> Advice.suggesting(suggestion));
    return missed();
  }
}
