package dev.resolvent.typescript.options;

import dev.resolvent.url.Url;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiler options as they were declared, before any default is filled in. Immutable. */
public final class CompilerOptions {
  public static final CompilerOptions NONE = new CompilerOptions(Map.of());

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

  /** The strategy that is named, or else the one that {@code module} implies. */
  public ModuleResolution strategy() {
    String named = choice(Option.MODULE_RESOLUTION);
    if (named.equals("node")) return ModuleResolution.NODE10;
    if (!named.isEmpty()) return ModuleResolution.valueOf(named.toUpperCase(Locale.ROOT));
    return switch (moduleKind()) {
      case "commonjs" -> ModuleResolution.NODE10;
      case "node16", "node18", "node20" -> ModuleResolution.NODE16;
      case "nodenext" -> ModuleResolution.NODENEXT;
      case "preserve" -> ModuleResolution.BUNDLER;
      default -> ModuleResolution.CLASSIC;
    };
  }

  /** The {@code module} that is named, or else the one that {@code target} implies. */
  String moduleKind() {
    String named = choice(Option.MODULE);
    if (!named.isEmpty()) return named;
    // tsc refuses bundler with its default of commonjs, so no one can have meant that.
    if (choice(Option.MODULE_RESOLUTION).equals("bundler")) return "es2015";
    return switch (choice(Option.TARGET)) {
      case "", "es3", "es5" -> "commonjs";
      default -> "es2015";
    };
  }

  private String choice(Option option) {
    List<String> words = words(option);
    return words.isEmpty() ? "" : words.get(0);
  }

  boolean flag(Option option, boolean unlessSet) {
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

  @Nullable Url directory(Option option, @Nullable Url configDirectory) {
    List<Url> directories = directories(option, configDirectory);
    return directories.isEmpty() ? null : directories.get(0);
  }

  Value.@Nullable Patterns paths() {
    return values.get(Option.PATHS) instanceof Value.Patterns patterns ? patterns : null;
  }
}
