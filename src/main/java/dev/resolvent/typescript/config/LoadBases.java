package dev.resolvent.typescript.config;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.typescript.search.Search;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds to a chain each file that a tsconfig extends, and then the tsconfig itself. */
final class LoadBases extends Frame<ExtendsChain> {
  private final ConfigFile file;
  private final @Nullable LoadBases extender;
  private final ExtendsChain chain;
  private final ConfigLoader loader;
  private CompilerOptions inherited = CompilerOptions.NONE;
  private int next;

  LoadBases(
      ConfigFile file, @Nullable LoadBases extender, ExtendsChain chain, ConfigLoader loader) {
    this.file = file;
    this.extender = extender;
    this.chain = chain;
    this.loader = loader;
  }

  @Override
  protected Move start() {
    return findNextBase();
  }

  private Move findNextBase() {
    if (next == file.bases.size()) return addOwnFile();
    String base = Paths.withSlashes(file.bases.get(next++));
    Limits.checkLength(base.length(), base, file.url.toString());
    Url directory = file.url.directory();
    if (Paths.isRooted(base) || base.startsWith("./") || base.startsWith("../")) {
      Url path = FilePaths.asFile(Paths.join(directory, base));
      return read(
          base,
          path.toString().endsWith(".json")
              ? List.of(path)
              : List.of(path, FilePaths.withSuffix(path, ".json")));
    }
    return call(
        new NamedRule<>("extends", base, Search.forTsconfig(loader.version).start(base, directory)),
        found -> read(base, found.isFound() ? List.of(found.value().url()) : List.of()));
  }

  private Move addOwnFile() {
    chain.files.add(file);
    for (String warning : file.warnings) chain.warn(warning);
    if (loader.version.has(RuleChange.NULL_OPTION_IS_NOT_INHERITED))
      inherited = inherited.withoutUnset();
    CompilerOptions options = inherited.overriddenBy(file.options);
    if (extender == null) chain.options = options;
    else extender.inherited = extender.inherited.overriddenBy(options);
    return finish(chain);
  }

  private Move read(String base, List<Url> spellings) {
    return call(
        new NamedRule<>("extends", base, new FirstText(spellings.iterator())),
        found -> found.isFound() ? enter(base, found.value()) : passOver(base, "cannot be found"));
  }

  private Move enter(String base, FirstText.Contents contents) {
    for (LoadBases open = this; open != null; open = open.extender) {
      if (open.file.url.equals(contents.url()))
        return passOver(base, "is circular: it leads back to " + contents.url());
    }
    ConfigFile parsed = loader.parse(contents.url(), contents.text());
    return call(new LoadBases(parsed, this, chain, loader), extended -> findNextBase());
  }

  private Move passOver(String base, String why) {
    chain.warn(file.placeOfExtends + ": the base " + Text.quoted(base) + " " + why);
    return findNextBase();
  }
}
