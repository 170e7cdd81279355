package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.ImportMode;
import dev.resolvent.typescript.options.ModeRules;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.options.Value;
import dev.resolvent.url.Url;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One search for a module or a tsconfig: what all its frames share. */
public final class Search {
  /** A package's tsconfig is found by these rules, whatever the project's own are. */
  private static final CompilerOptions FOR_TSCONFIG =
      new CompilerOptions(Map.of(Option.MODULE_RESOLUTION, new Value.Words(List.of("nodenext"))));

  final Settings settings;
  final ModeRules rules;

  /** Whether a file that is found is the machine's result, so that it is a candidate. */
  final boolean isForModule;

  /** The "#" specifiers that are being resolved, so that one which leads to itself is noticed. */
  final Set<String> openImports = new HashSet<>();

  /** The projects whose sources stand in for declarations that have not been built; may be null. */
  final @Nullable ReferencedProjects references;

  int warnings;

  private Search(
      Settings settings,
      ModeRules rules,
      boolean isForModule,
      @Nullable ReferencedProjects references) {
    this.settings = settings;
    this.rules = rules;
    this.isForModule = isForModule;
    this.references = references;
  }

  public static Search forModule(
      Settings settings, ModeRules rules, @Nullable ReferencedProjects references) {
    return new Search(settings, rules, true, references);
  }

  public static Search forTsconfig(CompilerVersion version) {
    Settings settings = Settings.of(FOR_TSCONFIG, null, version);
    return new Search(settings, settings.modes().rules(ImportMode.REQUIRE), false, null);
  }

  /** The frame that does the search. */
  public Finder<FoundFile> start(String specifier, Url directory) {
    Lookup lookup = new Lookup(this, wanted(), rules.needsFullPaths());
    return byStrategy(lookup, specifier, directory);
  }

  /** Every kind of file that the search accepts in one pass or another. */
  Wanted wanted() {
    if (!isForModule) return Wanted.TSCONFIG;
    return settings.resolvesJson() ? Wanted.CODE_OR_JSON : Wanted.CODE;
  }

  Finder<FoundFile> byStrategy(Lookup lookup, String specifier, Url directory) {
    return switch (settings.strategy()) {
      case CLASSIC -> new TypesFirst(lookup, pass -> new ClassicSearch(pass, specifier, directory));
      case NODE10 ->
          new TypesFirst(
              lookup, pass -> new ConfineDeadEnd(new NodeSearch(pass, specifier, directory)));
      case NODE16, NODENEXT, BUNDLER ->
          new ConfineDeadEnd(new NodeSearch(lookup, specifier, directory));
    };
  }
}
