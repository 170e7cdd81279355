package dev.resolvent.typescript.config;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.search.Search;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds to a chain each file that a tsconfig extends, and then the tsconfig itself. */
final class Extend extends Frame<Extend.State> {
  enum State {
    NEXT_BASE,
    SEARCHED,
    SOUGHT
  }

  private final ConfigFile file;
  private final @Nullable Extend extender;
  private final Chain chain;
  private final ConfigCache cache;
  private int next;
  private String base = "";
  private @Nullable Search search;
  private @Nullable FirstText finder;

  Extend(ConfigFile file, @Nullable Extend extender, Chain chain, ConfigCache cache) {
    super(State.NEXT_BASE);
    this.file = file;
    this.extender = extender;
    this.chain = chain;
    this.cache = cache;
  }

  @Override
  protected Move resume() {
    return switch (state()) {
      case NEXT_BASE -> nextBase();
      case SEARCHED ->
          outcome() == Outcome.FOUND ? seek(List.of(requireNonNull(search).found())) : enter(null);
      case SOUGHT -> enter(requireNonNull(finder).found());
    };
  }

  private Move nextBase() {
    if (next == file.bases.size()) {
      chain.files.add(file);
      for (String warning : file.warnings) chain.warn(warning);
      return finish(Outcome.FOUND);
    }
    base = Paths.withSlashes(file.bases.get(next++));
    Limits.checkLength(base.length(), base, file.url.toString());
    Url directory = file.url.directory();
    if (Paths.isRooted(base) || base.startsWith("./") || base.startsWith("../")) {
      Url path = FilePaths.asFile(Paths.join(directory, base));
      return seek(
          path.toString().endsWith(".json")
              ? List.of(path)
              : List.of(path, FilePaths.withSuffix(path, ".json")));
    }
    search = Search.forTsconfig();
    return call(new Because("extends", base, search.start(base, directory)), State.SEARCHED);
  }

  private Move seek(List<Url> spellings) {
    finder = new FirstText(spellings.iterator());
    return call(new Because("extends", base, finder), State.SOUGHT);
  }

  private Move enter(FirstText.@Nullable Source source) {
    if (source == null) return passOver("cannot be found");
    for (Extend open = this; open != null; open = open.extender) {
      if (open.file.url.equals(source.url())) {
        return passOver("is circular: it leads back to " + source.url());
      }
    }
    return call(
        new Extend(cache.parse(source.url(), source.text()), this, chain, cache), State.NEXT_BASE);
  }

  private Move passOver(String why) {
    chain.warn(file.placeOfExtends + ": the base " + Text.quoted(base) + " " + why);
    return proceed(State.NEXT_BASE);
  }
}
