package dev.resolvent.node;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WithSuffixes;
import dev.resolvent.node.packages.Manifests;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import java.util.Optional;

/** LOAD_AS_FILE and then LOAD_AS_DIRECTORY. */
final class LoadPath extends Finder<Url> {
  private static final List<String> FILE = List.of("", ".js", ".json", ".node");
  private static final List<String> INDEX = List.of("index.js", "index.json", "index.node");
  static final List<String> MAIN =
      List.of("", ".js", ".json", ".node", "/index.js", "/index.json", "/index.node");

  private final Url path;
  private final boolean onlyDirectory;

  LoadPath(Url path, boolean onlyDirectory) {
    this.path = path;
    this.onlyDirectory = onlyDirectory;
  }

  static LoadPath of(String specifier, Url directory) {
    Url path = FilePaths.resolve(directory, specifier);
    return new LoadPath(path, path.isDirectory() && !specifier.isEmpty());
  }

  /** LOAD_INDEX. */
  static Finder<Url> index(Url directory) {
    return new NamedRule<>("index", new WithSuffixes(directory, INDEX));
  }

  @Override
  protected Move start() {
    if (onlyDirectory) return loadAsDirectory();
    return attempt(new WithSuffixes(FilePaths.asFile(path), FILE), this::loadAsDirectory);
  }

  private Move loadAsDirectory() {
    Url directory = path.asDirectory();
    return checkDirectory(
        directory,
        true,
        exists -> exists ? readManifest(PackageFile.urlIn(directory), this::loadMain) : missed());
  }

  private Move loadMain(Optional<PackageFile> file) {
    Url directory = path.asDirectory();
    String main = file.isEmpty() ? null : Manifests.checked(file.get()).string("main");
    if (file.isEmpty() && ClassicWebJars.includes(directory))
      advise(() -> ClassicWebJars.advice(directory));
    if (main == null || main.isEmpty()) return become(index(directory));
    Url entry = FilePaths.asFile(FilePaths.resolve(directory, main));
    return attempt(
        new NamedRule<>("main", main, new WithSuffixes(entry, MAIN)),
        () -> attempt(index(directory), () -> blameMain(file.get())));
  }

  private Move blameMain(PackageFile file) {
    advise(() -> "The \"main\" in " + file.url() + " names no file.");
    return deadEnd();
  }
}
