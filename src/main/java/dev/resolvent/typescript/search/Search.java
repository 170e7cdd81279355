package dev.resolvent.typescript.search;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.typescript.Mode;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.options.Rules;
import dev.resolvent.typescript.options.Settings;
import dev.resolvent.typescript.options.Value;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One search for a module or a tsconfig: what its frames share, and what they have found. */
public final class Search {
  /** A package's tsconfig is found by these rules, whatever the project's own are. */
  private static final Settings FOR_TSCONFIG =
      Settings.of(
          new CompilerOptions(
              Map.of(Option.MODULE_RESOLUTION, new Value.Words(List.of("nodenext")))),
          null);

  final Settings settings;
  final Rules rules;

  /** Whether a file that is found is the machine's result, so that it is a candidate. */
  final boolean isForModule;

  /** The "#" specifiers that are being resolved, outermost first. */
  final List<String> openImports = new ArrayList<>();

  @Nullable Url file;

  /** The extension that was tried last. */
  String extension = "";

  /** Whether the importing package's own {@code imports} or {@code exports} led to the file. */
  boolean isOwn;

  int warnings;

  private Search(Settings settings, Rules rules, boolean isForModule) {
    this.settings = settings;
    this.rules = rules;
    this.isForModule = isForModule;
  }

  public static Search forModule(Settings settings, Rules rules) {
    return new Search(settings, rules, true);
  }

  public static Search forTsconfig() {
    return new Search(FOR_TSCONFIG, FOR_TSCONFIG.modes().rules(Mode.REQUIRE), false);
  }

  /** The frame that does the search. */
  public Frame<?> start(String specifier, Url directory) {
    Wanted code = settings.resolvesJson() ? Wanted.CODE_OR_JSON : Wanted.CODE;
    Lookup lookup = new Lookup(this, isForModule ? code : Wanted.TSCONFIG, rules.needsFullPaths());
    return byStrategy(lookup, specifier, directory);
  }

  Frame<?> byStrategy(Lookup lookup, String specifier, Url directory) {
    return switch (settings.strategy()) {
      case CLASSIC -> new TypesFirst(lookup, pass -> new ClassicSearch(pass, specifier, directory));
      case NODE10 -> new TypesFirst(lookup, pass -> new NodeSearch(pass, specifier, directory));
      case NODE16, NODENEXT, BUNDLER -> new NodeSearch(lookup, specifier, directory);
    };
  }

  /** The file, once a frame has finished with {@code FOUND}. */
  public Url found() {
    return requireNonNull(file);
  }

  /** Whether tsc counts the file as a library's, rather than as the project's. */
  public boolean foundLibraryFile() {
    return !isOwn && Paths.isInNodeModules(found());
  }

  /** Whether the file stands in for one of another type, as "a.d.css.ts" does for "a.css". */
  public boolean foundAssetDeclarations() {
    return extension.startsWith(".d.") && Extensions.of(extension).equals(".ts");
  }
}
