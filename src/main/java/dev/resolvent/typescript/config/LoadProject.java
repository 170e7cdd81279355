package dev.resolvent.typescript.config;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;

/** Reads a tsconfig, and merges it with all that it extends. */
final class LoadProject extends Finder<TsProject> {
  private final Url url;
  private final ConfigLoader loader;

  LoadProject(Url url, ConfigLoader loader) {
    this.url = url;
    this.loader = loader;
  }

  @Override
  protected Move start() {
    return readText(
        url, text -> text.isPresent() ? extend(loader.parse(url, text.get())) : nothing());
  }

  private Move extend(ConfigFile file) {
    return call(
        new LoadBases(file, null, new ExtendsChain(), loader), chain -> found(loader.merge(chain)));
  }
}
