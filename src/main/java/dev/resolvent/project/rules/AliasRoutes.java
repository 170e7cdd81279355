package dev.resolvent.project.rules;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.project.config.BuildConfig;
import dev.resolvent.project.config.ConfigValue;
import dev.resolvent.project.config.ConfigValue.Location;
import dev.resolvent.project.config.ConfigValue.StringValue;
import dev.resolvent.project.config.ConfiguredAlias;
import dev.resolvent.project.config.ConfiguredAlias.Reach;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The routes that the aliases of a project's configs and frameworks give a specifier. */
final class AliasRoutes {
  private static final List<String> SIGNS_OF_TESTS =
      List.of(
          ".test.",
          ".spec.",
          "/__tests__/",
          "/__mocks__/",
          "/test/",
          "/tests/",
          "/spec/",
          "/jest",
          "/setupTests.");

  private AliasRoutes() {}

  /** The first alias of the package's own build that matches. */
  static List<Route> ofBuild(ImportPlace place, String specifier) {
    List<BuildConfig> configs = place.home().configs();
    for (ConfiguredAlias alias :
        configs.isEmpty() ? List.<ConfiguredAlias>of() : configs.get(0).aliases()) {
      UnaryOperator<String> rewrite =
          alias.reach() == Reach.BUILD ? alias.key().match(specifier) : null;
      if (rewrite != null) return routesOf(place, alias, rewrite, specifier);
    }
    return List.of();
  }

  /** Every alias that matches, under every set of rules. */
  static List<Route> all(ImportPlace place, String specifier) {
    List<Route> routes = new ArrayList<>();
    for (ConfiguredAlias alias : around(place)) {
      UnaryOperator<String> rewrite = alias.key().match(specifier);
      for (Route route :
          rewrite == null ? List.<Route>of() : routesOf(place, alias, rewrite, specifier)) {
        routes.add(route);
        routes.addAll(FileRoutes.others(place, route.specifier()));
      }
    }
    return routes;
  }

  static boolean matches(ImportPlace place, String specifier) {
    return around(place).stream().anyMatch(alias -> alias.key().match(specifier) != null);
  }

  /** The config with an alias that matches and whose target does not show, or null. */
  static @Nullable Url unreadFor(ImportPlace place, String specifier) {
    for (ConfiguredAlias alias : around(place)) {
      if (alias.key().match(specifier) == null) continue;
      for (ConfigValue target : alias.targets()) {
        boolean isRead =
            target instanceof StringValue
                || (target instanceof Location path
                    && (!path.isGuess() || exists(place, path.url())));
        if (!isRead) return alias.origin();
      }
    }
    return null;
  }

  private static List<ConfiguredAlias> around(ImportPlace place) {
    String path = "/" + FilePaths.relative(place.home().directory(), place.importer());
    boolean isTest = SIGNS_OF_TESTS.stream().anyMatch(path::contains);
    List<ConfiguredAlias> aliases = new ArrayList<>();
    for (BuildConfig config : place.project().configsAround(place.importer(), place.home()))
      aliases.addAll(config.aliases());
    aliases.addAll(place.home().frameworkAliases());
    aliases.removeIf(alias -> alias.reach() == Reach.TESTS && !isTest);
    return aliases;
  }

  private static List<Route> routesOf(
      ImportPlace place, ConfiguredAlias alias, UnaryOperator<String> rewrite, String specifier) {
    String label = "alias in " + PercentEncoding.decode(alias.origin().name());
    Algorithm rules = place.tools().rulesFor(place.purpose());
    List<Route> routes = new ArrayList<>();
    for (ConfigValue target : alias.targets()) {
      if (target == ConfigValue.Constant.FALSE)
        routes.add(Route.to(label, Supplied.EMPTY_MODULE, specifier));
      Url location = target instanceof Location known ? known.url() : null;
      // People write "./src", "/src" and "src" for a folder beside the config.
      if (target instanceof StringValue words
          && !words.text().isEmpty()
          && !words.text().startsWith("$")) {
        location = FilePaths.resolve(alias.origin(), "./" + words.text());
        if (!exists(place, location)) location = null;
      }
      if (location != null) {
        boolean isFolder = !location.isDirectory() && place.has(location.asDirectory());
        String path =
            isFolder
                ? Paths.withoutFinalSlash(place.pathTo(location.asDirectory()))
                : place.pathTo(location);
        Route route = Route.of(label, rules, rewrite.apply(path));
        boolean isCertain = alias.reach() != Reach.TESTS && exists(place, location);
        routes.add(isCertain ? route.blamed(Route.Blame.CERTAIN) : route);
      }
      if (target instanceof StringValue words) {
        String request = rewrite.apply(words.text());
        boolean isFromConfig = location == null && words.text().startsWith(".");
        if (isFromConfig)
          routes.add(Route.of(label, rules, place.pathTo(alias.origin().directory()) + request));
        if (!request.isEmpty()) routes.add(Route.of(label, rules, request));
      }
    }
    return routes;
  }

  /** A target may end in the placeholder of a pattern, and then its folder stands for it. */
  private static boolean exists(ImportPlace place, Url target) {
    boolean isPattern = target.name().contains("$") || target.name().contains("*");
    return isPattern
        ? place.has(target.directory())
        : place.has(target) || place.has(target.asDirectory());
  }
}
