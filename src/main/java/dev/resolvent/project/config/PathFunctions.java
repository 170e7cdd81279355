package dev.resolvent.project.config;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.project.config.ConfigValue.Constant;
import dev.resolvent.project.config.ConfigValue.Location;
import dev.resolvent.project.config.ConfigValue.RegExpValue;
import dev.resolvent.project.config.ConfigValue.StringValue;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.List;

/**
 * The names and functions from which configs build their paths.
 *
 * @param config the config's own URL
 * @param workingDirectory where its tool is run, which is the directory of its package
 */
record PathFunctions(Url config, Url workingDirectory) {
  private static final int LONGEST_TEXT = 4_096;

  /** The value of a name that the runtime defines. */
  ConfigValue valueOf(String dottedName) {
    return switch (dottedName) {
      case "__dirname", "import.meta.dirname" ->
          new Location(FilePaths.asFile(config.directory()), false);
      case "__filename", "import.meta.filename", "import.meta.url" -> new Location(config, false);
      case "false" -> Constant.FALSE;
      default -> Constant.UNKNOWN;
    };
  }

  ConfigValue call(String dottedName, List<ConfigValue> arguments) {
    if (dottedName.equals("process.cwd"))
      return new Location(FilePaths.asFile(workingDirectory), false);
    if (arguments.isEmpty()) return Constant.UNKNOWN;
    ConfigValue first = arguments.get(0);
    if (dottedName.equals("require.resolve") || dottedName.equals("import.meta.resolve"))
      return first;
    return switch (dottedName.substring(dottedName.lastIndexOf('.') + 1)) {
      case "fileURLToPath", "normalize", "normalizePath", "realpathSync", "slash", "freeze" ->
          first;
      case "require", "import" -> Constant.UNKNOWN;
      case "RegExp" -> first instanceof StringValue source ? new RegExpValue(source.text()) : first;
      case "URL" -> url(arguments);
      case "dirname" ->
          first instanceof Location path
              ? new Location(
                  FilePaths.asFile(requireNonNullElse(path.url().parent(), path.url())),
                  path.isGuess())
              : Constant.UNKNOWN;
      case "resolve", "join" ->
          join(arguments, !dottedName.startsWith("path.") && first instanceof StringValue);
      default -> first instanceof StringValue ? join(arguments, true) : Constant.UNKNOWN;
    };
  }

  private static ConfigValue url(List<ConfigValue> arguments) {
    if (arguments.size() == 2
        && arguments.get(0) instanceof StringValue path
        && arguments.get(1) instanceof Location base) {
      Url url = base.url().tryResolve(path.text());
      if (url != null && url.hasRootedPath()) return new Location(url, base.isGuess());
    }
    return Constant.UNKNOWN;
  }

  /**
   * Joins paths. If the function is the config's own helper, as in {@code fromRoot("src")}, or the
   * first part is unknown, this guesses that the path starts from the package's directory.
   */
  private ConfigValue join(List<ConfigValue> parts, boolean isHelper) {
    ConfigValue first = parts.get(0);
    boolean climbs = first instanceof StringValue words && words.text().startsWith("..");
    Url url = isHelper && climbs ? config.directory() : workingDirectory;
    boolean isGuess = isHelper || (first == Constant.UNKNOWN && parts.size() > 1);
    for (ConfigValue part : parts.subList(isGuess && !isHelper ? 1 : 0, parts.size())) {
      if (part instanceof Location path) {
        url = path.url();
        isGuess = path.isGuess();
      } else if (part instanceof StringValue words && url.length() < LONGEST_TEXT) {
        url = FilePaths.resolve(url.asDirectory(), "./" + words.text());
      } else {
        return Constant.UNKNOWN;
      }
    }
    return new Location(FilePaths.asFile(url), isGuess);
  }

  /** The value of {@code left + right}. */
  ConfigValue add(ConfigValue left, ConfigValue right) {
    if (left instanceof StringValue start && start.text().isEmpty()) return right;
    if (!(right instanceof StringValue more)) return Constant.UNKNOWN;
    if (left instanceof StringValue start && start.text().length() < LONGEST_TEXT)
      return new StringValue(start.text() + more.text());
    if (left instanceof Location path && path.url().length() < LONGEST_TEXT) {
      String name = path.url().isDirectory() ? "" : PercentEncoding.decode(path.url().name());
      return new Location(FilePaths.resolve(path.url(), "./" + name + more.text()), path.isGuess());
    }
    return Constant.UNKNOWN;
  }
}
