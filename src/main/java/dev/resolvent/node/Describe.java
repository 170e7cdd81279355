package dev.resolvent.node;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.node.packages.PackageScope;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a file that exists to its real path, and adds its format (ESM_FILE_FORMAT) and package. */
final class Describe extends Finder<Resolution> {
  private final Url file;
  private final Url requested;
  private final boolean isImport;
  private final NodeSettings options;

  private Describe(Url file, Url requested, boolean isImport, NodeSettings options) {
    this.file = file;
    this.requested = requested;
    this.isImport = isImport;
    this.options = options;
  }

  /** {@code requested} is the file as the import spelled it, with its query and fragment. */
  static Describe imported(Url file, Url requested, NodeSettings options) {
    return new Describe(file, requested, true, options);
  }

  static Describe required(Url file, NodeSettings options) {
    return new Describe(file, file, false, options);
  }

  @Override
  protected Move start() {
    return options.preserveSymlinks() ? findPackage(file) : followLinks(file, this::findPackage);
  }

  private Move findPackage(Url linkedTo) {
    Url real = linkedTo.equals(file) ? file : FilePaths.canonical(linkedTo);
    String extension = FilePaths.extension(real);
    boolean nodeReadsItToo = isImport && Formats.dependsOnPackage(extension);
    return callOnce(
        nodeReadsItToo ? PackageScope.FOR_IMPORT : PackageScope.LENIENT,
        real.directory(),
        owner -> describe(real, extension, owner));
  }

  private Move describe(Url real, String extension, Optional<PackageFile> scope) {
    PackageFile owner = scope.orElse(null);
    Format format = Formats.of(extension, owner == null ? null : owner.manifest().string("type"));
    return found(Resolution.of(urlOf(real), format, owner == null ? null : owner.directory()));
  }

  private Url urlOf(Url real) {
    if (options.preserveSymlinks()) return requested;
    String suffix = marked("?", requested.query()).concat(marked("#", requested.fragment()));
    return suffix.isEmpty() ? real : real.resolve(suffix);
  }

  private static String marked(String mark, @Nullable String part) {
    return part == null || part.isEmpty() ? "" : mark + part;
  }
}
