package dev.resolvent.machine.stack;

import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Searches the package that an {@link Installation} gives for a name. If that fails, the error says
 * whether the package is undeclared or has not been installed.
 *
 * @param <T> the type of what is searched for
 */
public final class LocatedPackage<T> extends Finder<T> {
  private final Installation.Reach reach;
  private final String name;
  private final boolean isExpected;
  private final Function<Url, @Nullable Finder<T>> search;
  private boolean needsDirectory = true;

  /** {@code isExpected} is false for a package that was only worth a try, such as one of types. */
  public LocatedPackage(
      Installation.Reach reach,
      String name,
      boolean isExpected,
      Function<Url, @Nullable Finder<T>> search) {
    this.reach = reach;
    this.name = name;
    this.isExpected = isExpected;
    this.search = search;
  }

  /** Searches even a package whose directory is missing, as tools do that never ask for it. */
  public LocatedPackage<T> evenIfMissing() {
    needsDirectory = false;
    return this;
  }

  @Override
  protected Move start() {
    Url home = reach.locate(name);
    if (home == null) {
      if (isExpected) advise(() -> reach.explain(name));
      return nothing();
    }
    note(() -> reach.explain(name));
    if (!home.isDirectory()) return enter(home);
    return checkDirectory(home, true, exists -> exists ? enter(home) : blameInstall(home));
  }

  private Move enter(Url home) {
    Finder<T> inside = search.apply(home);
    return inside == null ? nothing() : finishWith(inside);
  }

  private Move blameInstall(Url home) {
    advise(
        () ->
            "The package "
                + Text.quoted(name)
                + " is missing from "
                + home
                + ". "
                + reach.howToReinstall());
    return needsDirectory ? nothing() : enter(home);
  }
}
