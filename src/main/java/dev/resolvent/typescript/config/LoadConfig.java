package dev.resolvent.typescript.config;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Finds a tsconfig, and reads it with all that it extends. */
public final class LoadConfig extends Finder<Chain> {

  private static final String USUAL_NAME = "tsconfig.json";

  private final Url place;
  private final boolean isNamed;
  private final ConfigCache cache;

  private LoadConfig(Url place, boolean isNamed, ConfigCache cache) {

    this.place = place;
    this.isNamed = isNamed;
    this.cache = cache;
  }

  /** Loads a file that must exist. As for {@code tsc -p}, it may be given by its directory. */
  public static LoadConfig named(Url file, ConfigCache cache) {
    return new LoadConfig(file, true, cache);
  }

  /** Loads the tsconfig.json beside a file or nearest above it, if there is one. */
  public static LoadConfig nearest(Url file, ConfigCache cache) {
    return new LoadConfig(file, false, cache);
  }

  @Override
  protected Move start() {
    return call(new FirstText(isNamed ? spellings() : ancestors()), this::read);
  }

  private Iterator<Url> spellings() {
    if (!place.hasRootedPath()) throw missing();
    Url file = FilePaths.canonical(place);
    if (file.toString().endsWith(".json")) return List.of(file).iterator();
    Url inside = file.asDirectory().resolve(USUAL_NAME);
    return (file.isDirectory() ? List.of(inside) : List.of(file, inside)).iterator();
  }

  private Iterator<Url> ancestors() {
    return new Iterator<>() {
      private @Nullable Url directory =
          place.hasRootedPath() ? FilePaths.canonical(place.directory()) : null;

      @Override
      public boolean hasNext() {
        return directory != null;
      }

      @Override
      public Url next() {
        if (directory == null) throw new NoSuchElementException();
        Url file = directory.resolve(USUAL_NAME);
        directory = directory.parent();
        return file;
      }
    };
  }

  private Move read(Outcome<FirstText.Contents> file) {
    if (!file.isFound() && isNamed) throw missing();
    if (!file.isFound()) return nothing();
    ConfigFile parsed = cache.parse(file.value().url(), file.value().text());
    return call(new Extend(parsed, null, new Chain(), cache), this::report);
  }

  private Move report(Chain chain) {
    for (String warning : chain.warnings) warn(warning);
    return found(chain);
  }

  private ResolveException missing() {
    return new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        "Cannot read the tsconfig " + place + ": the host has no such file");
  }

  @Override
  protected String rule() {
    return isNamed ? "tsconfig" : "nearest tsconfig";
  }
}
