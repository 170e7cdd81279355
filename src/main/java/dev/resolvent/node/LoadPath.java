package dev.resolvent.node;

import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.machine.stack.WithSuffixes;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** LOAD_AS_FILE and then LOAD_AS_DIRECTORY. */
final class LoadPath extends Frame<LoadPath.State> {
  enum State {
    START,
    TRIED_FILE,
    CHECKED_DIRECTORY,
    READ,
    TRIED_MAIN,
    TRIED_INDEX
  }

  private static final List<String> FILE = List.of("", ".js", ".json", ".node");
  private static final List<String> INDEX = List.of("index.js", "index.json", "index.node");
  static final List<String> MAIN =
      List.of("", ".js", ".json", ".node", "/index.js", "/index.json", "/index.node");

  private final Url path;
  private final boolean onlyDirectory;
  private @Nullable String main;

  LoadPath(Url path, boolean onlyDirectory) {
    super(State.START);
    this.path = path;
    this.onlyDirectory = onlyDirectory;
  }

  static LoadPath of(String specifier, Url directory) {
    Url path = FilePaths.resolve(directory, specifier);
    return new LoadPath(path, path.isDirectory() && !specifier.isEmpty());
  }

  /** LOAD_INDEX. */
  static Frame<?> index(Url directory) {
    return new Because("index", new WithSuffixes(directory, INDEX));
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START ->
          onlyDirectory
              ? checkDirectory()
              : call(new WithSuffixes(FilePaths.asFile(path), FILE), State.TRIED_FILE);
      case TRIED_FILE -> outcome() == Outcome.FOUND ? finish(Outcome.FOUND) : checkDirectory();
      case CHECKED_DIRECTORY ->
          exists() ? askManifest(manifestUrl(), State.READ) : finish(Outcome.MISSED);
      case READ -> tryMain(manifest());
      case TRIED_MAIN -> outcome() == Outcome.FOUND ? finish(Outcome.FOUND) : tryIndex();
      case TRIED_INDEX -> {
        if (outcome() == Outcome.FOUND || main == null) yield finish(outcome());
        advise("The \"main\" in " + manifestUrl() + " names no file.");
        yield finish(Outcome.DEAD_END);
      }
    };
  }

  private Move checkDirectory() {
    return ask(new DirectoryRequest(path.asDirectory(), true), State.CHECKED_DIRECTORY);
  }

  private Move tryMain(@Nullable Manifest manifest) {
    if (!isDiagnosing()) Manifests.check(manifestUrl(), manifest);
    String field = manifest == null ? null : manifest.string("main");
    if (field == null || field.isEmpty()) return tryIndex();
    main = field;
    Url file = FilePaths.asFile(FilePaths.resolve(path.asDirectory(), field));
    return call(new Because("main", field, new WithSuffixes(file, MAIN)), State.TRIED_MAIN);
  }

  private Move tryIndex() {
    return call(index(path.asDirectory()), State.TRIED_INDEX);
  }

  private Url manifestUrl() {
    return PackageFile.urlIn(path.asDirectory());
  }
}
