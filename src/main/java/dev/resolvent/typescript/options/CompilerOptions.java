package dev.resolvent.typescript.options;

import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiler options as they were declared, before any default is filled in. Immutable. */
public final class CompilerOptions {
  public static final CompilerOptions NONE = new CompilerOptions(Map.of());

  private static final Set<String> REMOVED_IN_7 =
      Set.of("classic", "node", "node10", "none", "amd", "umd", "system", "es3", "es5");

  private final Map<Option, Value> values;

  public CompilerOptions(Map<Option, Value> values) {
    this.values = Map.copyOf(values);
  }

  /** Each option of {@code later} replaces the whole of the one here. */
  public CompilerOptions overriddenBy(CompilerOptions later) {
    Map<Option, Value> merged = new EnumMap<>(Option.class);
    merged.putAll(values);
    merged.putAll(later.values);
    return new CompilerOptions(merged);
  }

  /** These options, without the ones that only take back an earlier value. */
  public CompilerOptions withoutUnset() {
    Map<Option, Value> set = new EnumMap<>(Option.class);
    set.putAll(values);
    set.values().removeIf(Value.Unset.class::isInstance);
    return new CompilerOptions(set);
  }

  /** The strategy that is named, or else the one that {@code module} implies. */
  public ModuleResolution strategy(CompilerVersion version) {
    String named = choice(Option.MODULE_RESOLUTION);
    if (named.equals("node")) return ModuleResolution.NODE10;
    if (!named.isEmpty()) return ModuleResolution.valueOf(named.toUpperCase(Locale.ROOT));
    return switch (moduleKind(version)) {
      case "node16", "node18", "node20" -> ModuleResolution.NODE16;
      case "nodenext" -> ModuleResolution.NODENEXT;
      case "preserve" -> ModuleResolution.BUNDLER;
      case "none", "amd", "umd", "system" -> ModuleResolution.CLASSIC;
      case "commonjs" -> version.isAtLeast(6) ? ModuleResolution.BUNDLER : ModuleResolution.NODE10;
      default -> version.isAtLeast(6) ? ModuleResolution.BUNDLER : ModuleResolution.CLASSIC;
    };
  }

  /** The {@code module} that is named, or else the kind of module that {@code target} implies. */
  String moduleKind(CompilerVersion version) {
    String named = choice(Option.MODULE);
    if (!named.isEmpty()) return named;
    if (version.isAtLeast(6)) return choice(Option.TARGET).equals("es5") ? "commonjs" : "es2015";
    // tsc 5 refuses bundler with its default of commonjs, so no one can have meant that.
    if (choice(Option.MODULE_RESOLUTION).equals("bundler")) return "es2015";
    // tsc 5 does not know the newest targets, and goes on as if none were named.
    return switch (choice(Option.TARGET)) {
      case "", "es3", "es5", "es2025", "es2026" -> "commonjs";
      default -> "es2015";
    };
  }

  /**
   * A warning for each option that this version of TypeScript refuses, but that is still obeyed.
   */
  List<String> refusedBy(CompilerVersion version) {
    List<String> warnings = new ArrayList<>();
    String target = choice(Option.TARGET);
    if (!version.isAtLeast(target.equals("es2025") ? 6 : target.equals("es2026") ? 7 : 0)) {
      warnings.add("TypeScript " + version + " does not know the \"target\" '" + target + "'");
    }
    if (!version.isAtLeast(7)) return warnings;

    List<String> removed = new ArrayList<>();
    if (values.get(Option.BASE_URL) instanceof Value.Places) removed.add("\"baseUrl\"");
    for (Option option : List.of(Option.MODULE_RESOLUTION, Option.MODULE, Option.TARGET)) {
      if (REMOVED_IN_7.contains(choice(option)))
        removed.add("the \"" + option.key() + "\" '" + choice(option) + "'");
    }
    for (String option : removed) {
      warnings.add(
          "TypeScript 7 has removed " + option + "; Resolvent follows it as TypeScript 6 does");
    }
    return warnings;
  }

  /** The option's one word, or "" if it is not set. */
  public String choice(Option option) {
    List<String> words = words(option);
    return words.isEmpty() ? "" : words.get(0);
  }

  public boolean allowsJs() {
    return flag(Option.ALLOW_JS, flag(Option.CHECK_JS, false));
  }

  public boolean flag(Option option, boolean unlessSet) {
    return values.get(option) instanceof Value.Flag flag ? flag.isOn() : unlessSet;
  }

  List<String> words(Option option) {
    return values.get(option) instanceof Value.Words list ? list.words() : List.of();
  }

  List<Url> directories(Option option, @Nullable Url configDirectory) {
    if (!(values.get(option) instanceof Value.Places list)) return List.of();
    return list.places().stream()
        .map(place -> place.resolve(configDirectory).asDirectory())
        .toList();
  }

  public @Nullable Url directory(Option option, @Nullable Url configDirectory) {
    List<Url> directories = directories(option, configDirectory);
    return directories.isEmpty() ? null : directories.get(0);
  }

  Value.@Nullable Patterns paths() {
    return values.get(Option.PATHS) instanceof Value.Patterns patterns ? patterns : null;
  }
}
