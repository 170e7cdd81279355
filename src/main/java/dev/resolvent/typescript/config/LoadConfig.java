package dev.resolvent.typescript.config;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Finds a tsconfig, and reads it with all that it extends. */
public final class LoadConfig extends Frame<LoadConfig.State> {
  enum State {
    START,
    SOUGHT,
    READ
  }

  private static final String USUAL_NAME = "tsconfig.json";

  private final Url place;
  private final boolean isNamed;
  private final ConfigCache cache;
  private @Nullable FirstText finder;
  private @Nullable Chain chain;

  private LoadConfig(Url place, boolean isNamed, ConfigCache cache) {
    super(State.START);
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

  /** What was loaded; null if there is no nearest tsconfig. */
  public @Nullable Chain chain() {
    return chain;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case START -> {
        finder = new FirstText(isNamed ? spellings() : ancestors());
        yield call(finder, State.SOUGHT);
      }
      case SOUGHT -> read(requireNonNull(finder).found());
      case READ -> {
        for (String warning : requireNonNull(chain).warnings) warn(warning);
        yield finish(Outcome.FOUND);
      }
    };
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

  private Move read(FirstText.@Nullable Source source) {
    if (source == null && isNamed) throw missing();
    if (source == null) return finish(Outcome.NOTHING);
    chain = new Chain();
    return call(
        new Extend(cache.parse(source.url(), source.text()), null, chain, cache), State.READ);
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
