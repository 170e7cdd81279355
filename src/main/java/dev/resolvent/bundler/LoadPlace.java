package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Loads a path as a file, and then as a directory. */
final class LoadPlace extends Finder<SearchResult> {
  private final ModuleRequest request;
  private final Url path;
  private final LoadEntryPoint.@Nullable EntryChain followed;

  LoadPlace(ModuleRequest request, Url path) {
    this(request, path, null);
  }

  /** {@code followed} has the directories whose main fields have led here. */
  LoadPlace(ModuleRequest request, Url path, LoadEntryPoint.@Nullable EntryChain followed) {
    this.request = request;
    this.path = path;
    this.followed = followed;
  }

  /** Loads the place that a request's path leads to from its directory. */
  static Finder<SearchResult> of(ModuleRequest request) {
    return new LoadPlace(request, ModuleRequest.join(request.directory(), request.path()));
  }

  @Override
  protected Move start() {
    boolean mayBeFile = !request.isDirectory() && !path.isDirectory();
    return mayBeFile ? attempt(new LoadFile(request, path), this::tryDirectory) : tryDirectory();
  }

  private Move tryDirectory() {
    if (request.isFullySpecified()) return missed();
    Url directory = path.asDirectory();
    return checkDirectory(
        directory,
        true,
        exists -> exists ? become(new LoadEntryPoint(request, directory, followed)) : missed());
  }
}
