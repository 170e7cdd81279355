package dev.resolvent.project.rules;

import dev.resolvent.importmap.ImportMap;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the routes of one import, in the order in which they are tried. Each is only worked out
 * once those before it have failed, so an ordinary import pays for none but its own.
 */
final class Routes {
  private enum Stage {
    DENO_MAP,
    BUILD_ALIAS,
    USUAL_RULES,
    OTHER_RULES,
    SITE_ROOT,
    SUPPLIED,
    ANY_ALIAS,
    PAGE_MAP,
    OTHER_SPELLINGS,
    ASSUMED
  }

  private static final String DENO_JSON = "deno.json";
  private static final List<Stage> STAGES = List.of(Stage.values());

  private final ImportPlace place;
  private final String specifier;
  private final RuleChoices choices;
  private final Consumer<String> doubts;
  private final Deque<Route> waiting = new ArrayDeque<>(2);
  private int stage;
  private @Nullable Supplied supplied;
  private @Nullable String doubt;

  /** {@code doubts} is told why the result cannot be verified, if it cannot. */
  Routes(ImportPlace place, String specifier, RuleChoices choices, Consumer<String> doubts) {
    this.place = place;
    this.specifier = specifier;
    this.choices = choices;
    this.doubts = doubts;
  }

  /**
   * {@code isCauseKnown} says that a setting of the project has led to a missing file, so nothing
   * is to be assumed.
   */
  @Nullable Route next(boolean isCauseKnown) {
    while (waiting.isEmpty() && supplied == null && stage < STAGES.size()) {
      Stage next = STAGES.get(stage++);
      if (next != Stage.ASSUMED || !isCauseKnown) add(next, specifier);
    }
    if (!waiting.isEmpty() || supplied == null) return waiting.poll();
    noteDoubt(supplied.doubt());
    return Route.to("supplied", supplied.resolution(), specifier);
  }

  @Nullable String doubt() {
    return doubt;
  }

  private void noteDoubt(@Nullable String why) {
    if (why == null) return;
    doubt = why;
    doubts.accept(why);
  }

  private void add(Stage next, String spelling) {
    RuleChoices.Exact exact = choices.exact();
    if (exact != null && place.purpose() != Purpose.COMMENT && place.purpose().isForTypes()) {
      if (next == Stage.USUAL_RULES) addForRuntimeTypes(exact);
      return;
    }
    switch (next) {
      case DENO_MAP -> addMapped(place.home().denoMaps(), DENO_JSON, spelling);
      case BUILD_ALIAS -> {
        // The user's own options come before the project's.
        if (choices.bundlerOptions() == null && !place.purpose().isForTypes())
          waiting.addAll(AliasRoutes.ofBuild(place, spelling));
      }
      case USUAL_RULES -> waiting.add(FileRoutes.usual(place, spelling).blamed(Route.Blame.USUAL));
      case OTHER_RULES -> waiting.addAll(FileRoutes.others(place, spelling));
      case SITE_ROOT -> waiting.addAll(FileRoutes.fromOtherFolders(place, spelling));
      case SUPPLIED -> supply(Supplied.byName(place, spelling));
      case ANY_ALIAS -> waiting.addAll(AliasRoutes.all(place, spelling));
      case PAGE_MAP -> {
        if (place.purpose() == Purpose.IMPORT && !PackageSpecifier.isPath(spelling))
          addMapped(place.home().contents().pageMaps(), "a page's import map", spelling);
      }
      case OTHER_SPELLINGS -> {
        noteDoubt(InlineLoaders.doubt(place, spelling));
        for (String other : Spellings.of(place, spelling)) {
          for (Stage earlier : EnumSet.range(Stage.USUAL_RULES, Stage.ANY_ALIAS))
            add(earlier, other);
        }
      }
      case ASSUMED -> supply(Supplied.byAssumption(place, spelling));
    }
  }

  private void supply(@Nullable Supplied found) {
    if (supplied == null) supplied = found;
  }

  /** A runtime never sees an erased import, so it is enough that TypeScript can resolve it. */
  private void addForRuntimeTypes(RuleChoices.Exact exact) {
    Algorithm runtime = place.purpose().isRequire() ? exact.requires() : exact.imports();
    waiting.add(Route.of("", runtime, specifier).blamed(Route.Blame.USUAL));
    waiting.add(Route.of("types", place.tools().rulesFor(place.purpose()), specifier));
  }

  /** The first map that has an entry decides. */
  private void addMapped(List<ImportMap> maps, String label, String spelling) {
    if (maps.isEmpty() || PackageSpecifier.isPath(spelling)) return;
    for (ImportMap map : maps) {
      Url target = targetIn(map, spelling, place.importer());
      if (target == null) continue;
      if (!target.isFile()) {
        supply(Supplied.mapped(label, spelling, target));
      } else if (label.equals(DENO_JSON) || target.isWithin(place.home().directory())) {
        String path = place.pathTo(target);
        waiting.add(
            Route.of(label, FileRoutes.usual(place, path).algorithm(), path)
                .blamed(Route.Blame.CERTAIN));
        waiting.addAll(FileRoutes.others(place, path));
      } else {
        // The address starts with "/", and so has been read as a path from the root of the disk.
        String path = PercentEncoding.decode(target.path());
        waiting.addAll(FileRoutes.fromOtherFolders(place, path));
        if (!place.project().sites().owns(path, place.importer(), place.home()))
          supply(Supplied.served(spelling));
      }
      return;
    }
  }

  /** Whether an alias, an import map or a tsconfig's "paths" has an entry for a specifier. */
  static boolean isMapped(ImportPlace place, String specifier) {
    return AliasRoutes.matches(place, specifier)
        || place.isInPaths(specifier)
        || Stream.concat(
                place.home().denoMaps().stream(), place.home().contents().pageMaps().stream())
            .anyMatch(map -> targetIn(map, specifier, place.importer()) != null);
  }

  private static @Nullable Url targetIn(ImportMap map, String spelling, Url importer) {
    try {
      Url target = map.tryResolve(spelling, importer).orElse(null);
      // A map leaves a URL as it is, and that is no entry.
      return target == null || target.equals(Url.tryParse(spelling)) ? null : target;
    } catch (ResolveException blocked) {
      return null;
    }
  }
}
