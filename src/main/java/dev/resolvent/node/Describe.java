package dev.resolvent.node;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Format;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import org.jspecify.annotations.Nullable;

/** Takes a file that exists to its real path, and adds its format (ESM_FILE_FORMAT) and package. */
final class Describe extends Frame<Describe.State> {
  enum State {
    START,
    FOLLOWED_LINKS,
    SCOPED
  }

  private final Url requested;
  private final boolean isImport;
  private final Options options;
  private Url file;
  private String extension = "";
  private @Nullable PackageScope scope;

  private Describe(Url file, Url requested, boolean isImport, Options options) {
    super(State.START);
    this.file = file;
    this.requested = requested;
    this.isImport = isImport;
    this.options = options;
  }

  /** {@code requested} is the file as the import spelled it, with its query and fragment. */
  static Describe imported(Url file, Url requested, Options options) {
    return new Describe(file, requested, true, options);
  }

  static Describe required(Url file, Options options) {
    return new Describe(file, file, false, options);
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START ->
          options.preserveSymlinks()
              ? findPackage()
              : ask(new RealPathRequest(file), State.FOLLOWED_LINKS);
      case FOLLOWED_LINKS -> {
        if (!realPath().equals(file)) file = FilePaths.canonical(realPath());
        yield findPackage();
      }
      case SCOPED -> describe(requireNonNull(scope).found());
    };
  }

  private Move findPackage() {
    extension = FilePaths.extension(file);
    boolean nodeReadsItToo = isImport && Formats.dependsOnPackage(extension);
    scope = nodeReadsItToo ? PackageScope.forImport(file) : PackageScope.lenient(file);
    return call(scope, State.SCOPED);
  }

  private Move describe(@Nullable PackageFile owner) {
    Format format = Formats.of(extension, owner == null ? null : owner.manifest().string("type"));
    return finish(Resolution.of(url(), format, owner == null ? null : owner.url().directory()));
  }

  private Url url() {
    if (options.preserveSymlinks()) return requested;
    String suffix = marked("?", requested.query()).concat(marked("#", requested.fragment()));
    return suffix.isEmpty() ? file : file.resolve(suffix);
  }

  private static String marked(String mark, @Nullable String part) {
    return part == null || part.isEmpty() ? "" : mark + part;
  }
}
