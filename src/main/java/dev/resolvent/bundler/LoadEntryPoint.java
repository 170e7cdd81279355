package dev.resolvent.bundler;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads a directory by its {@code mainFields}, and then by its {@code mainFiles}. */
final class LoadEntryPoint extends Finder<SearchResult> {
  /**
   * The directories whose main fields have led here. One that comes up again is loaded by its
   * index, so that a loop ends.
   */
  record EntryChain(Url directory, @Nullable EntryChain outer) {}

  private final ModuleRequest request;
  private final Url directory;
  private final @Nullable EntryChain followed;

  LoadEntryPoint(ModuleRequest request, Url directory, @Nullable EntryChain followed) {
    this.request = request;
    this.directory = directory;
    this.followed = followed;
  }

  @Override
  protected Move start() {
    for (EntryChain earlier = followed; earlier != null; earlier = earlier.outer()) {
      if (earlier.directory().equals(directory)) return load(Optional.empty());
    }
    return readManifest(PackageFile.urlIn(directory), this::load);
  }

  private Move load(Optional<PackageFile> file) {
    List<Finder<SearchResult>> searches = new ArrayList<>();
    for (ManifestField field : request.options().mainFields()) {
      String entry =
          file.isPresent() && field.valueIn(file.get().manifest()) instanceof JsonString text
              ? text.value()
              : null;
      if (entry == null || entry.isEmpty() || entry.equals(".") || entry.equals("./")) continue;
      Limits.checkLength(entry.length(), entry, file.get().url().toString());
      Url path = ModuleRequest.join(directory, "./".concat(entry));
      searches.add(
          new NamedRule<>(
              field.toString(),
              entry,
              new LoadPlace(
                  request.forEntry(entry.endsWith("/")),
                  path,
                  new EntryChain(directory, followed))));
    }
    for (String name : request.options().mainFiles()) {
      searches.add(
          new NamedRule<>(
              name, new LoadFile(request.forEntry(false), ModuleRequest.join(directory, name))));
    }
    return become(FirstOf.searches(searches));
  }
}
