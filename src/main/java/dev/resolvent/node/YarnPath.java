package dev.resolvent.node;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WithSuffixes;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What {@code require} makes of a path under Yarn's loader. The order differs from {@link
 * LoadPath}: a directory's "main" comes before the extensions, and may name another such directory.
 */
final class YarnPath extends Finder<Url> {
  private static final List<String> EXTENSIONS = List.of(".js", ".json", ".node");

  private final Url path;
  private final List<String> conditions;

  /** The path whose "main" has led here, or null. */
  private final @Nullable YarnPath referrer;

  YarnPath(Url path, List<String> conditions) {
    this(path, conditions, null);
  }

  private YarnPath(Url path, List<String> conditions, @Nullable YarnPath referrer) {
    this.path = path;
    this.conditions = conditions;
    this.referrer = referrer;
  }

  static YarnPath of(String specifier, Url directory) {
    return new YarnPath(join(directory, specifier), List.of());
  }

  /** Only a final slash rules out a file, so ".." may be one once an extension is added. */
  static Url join(Url directory, String path) {
    Url joined = FilePaths.resolve(directory, path);
    return path.endsWith("/") ? joined : FilePaths.asFile(joined);
  }

  @Override
  protected Move start() {
    if (path.isDirectory()) return tryDirectory();
    return offer(path, conditions, exists -> exists ? found(path) : tryDirectory());
  }

  private Move tryDirectory() {
    Url directory = path.asDirectory();
    return checkDirectory(
        directory,
        true,
        exists ->
            exists
                ? readManifest(PackageFile.urlIn(directory), this::tryMain, this::passOver)
                : addExtension(this::missed));
  }

  private Move passOver(ResolveException malformed) {
    warn(malformed);
    return tryMain(Optional.empty());
  }

  private Move tryMain(Optional<PackageFile> file) {
    String main = file.isEmpty() ? null : file.get().manifest().string("main");
    if (main == null || main.isEmpty()) return addExtension(this::loadIndex);
    Url entry = FilePaths.asFile(FilePaths.resolve(path.asDirectory(), main));
    for (YarnPath open = this; open != null; open = open.referrer) {
      if (open.path.equals(entry)) return addExtension(this::loadIndex);
    }
    return attempt(
        new NamedRule<>("main", main, new YarnPath(entry, conditions, this)),
        () -> addExtension(this::loadIndex));
  }

  private Move addExtension(Supplier<Move> otherwise) {
    if (path.isDirectory()) return otherwise.get();
    return attempt(new WithSuffixes(path, EXTENSIONS), otherwise);
  }

  private Move loadIndex() {
    return finishWith(LoadPath.index(path.asDirectory()));
  }
}
