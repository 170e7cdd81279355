package dev.resolvent.project.rules;

import dev.resolvent.bundler.Bundler;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.project.model.Platform;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.style.StyleRules;
import dev.resolvent.typescript.Mode;
import dev.resolvent.typescript.Strategy;
import dev.resolvent.typescript.TypeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The algorithms for one platform, each made when it is first needed. Threads may share it. */
final class Toolchain {
  private static final List<String> NATIVE_EXTENSIONS =
      List.of(".js", ".jsx", ".json", ".ts", ".tsx");
  private static final List<String> NATIVE_INFIXES = List.of(".ios", ".android", ".native", "");

  private final Platform platform;
  private final RuleChoices choices;
  private final Bundler bundler;
  private final Map<Purpose, Algorithm> byPurpose = new ConcurrentHashMap<>();
  private @Nullable List<Algorithm> otherPlatforms;
  private @Nullable Algorithm lenientTypes;

  Toolchain(Platform platform, RuleChoices choices) {
    this.platform = platform;
    this.choices = choices;
    this.bundler = builder().build();
  }

  private Bundler.Builder builder() {
    Bundler.Builder builder = choices.preset().builtinModules(true);
    if (choices.platform() == null) {
      builder
          .extensions(before(platform.extensions()))
          .conditionNames(before(platform.conditions()));
      if (platform.isNative()) forReactNative(builder);
    }
    return choices.applyTo(builder);
  }

  private static void forReactNative(Bundler.Builder builder) {
    List<String> extensions = new ArrayList<>();
    for (String extension : NATIVE_EXTENSIONS) {
      for (String infix : NATIVE_INFIXES) extensions.add(infix + extension);
    }
    builder
        .extensions(before(extensions))
        .mainFields("react-native", "browser", "main", "...")
        .aliasFields("react-native", "...")
        .conditionNames("react-native", "...");
  }

  /** Some values for an option, followed by those that it has already. */
  private static String[] before(List<String> values) {
    String[] all = values.toArray(new String[values.size() + 1]);
    all[values.size()] = "...";
    return all;
  }

  Algorithm rulesFor(Purpose purpose) {
    Algorithm known = byPurpose.get(purpose);
    return known != null ? known : byPurpose.computeIfAbsent(purpose, this::make);
  }

  private Algorithm make(Purpose purpose) {
    return switch (purpose) {
      case IMPORT -> bundler;
      case REQUIRE -> bundler.forRequire();
      case TYPES, COMMENT -> typeScript().build();
      case REQUIRED_TYPES -> typeScript().mode(Mode.REQUIRE).build();
      case FILE -> builder().preferRelative(true).extensions("...", ".d.ts").build();
      case CSS_IMPORT -> styles(ScannedReference.Kind.CSS_IMPORT);
      case SASS_USE -> styles(ScannedReference.Kind.SASS_USE);
      case SASS_IMPORT -> styles(ScannedReference.Kind.SASS_IMPORT);
      case LESS_IMPORT -> styles(ScannedReference.Kind.LESS_IMPORT);
      case STYLE_ASSET -> styles(ScannedReference.Kind.STYLE_ASSET);
      case STYLE_URL -> styles(ScannedReference.Kind.STYLE_URL);
      case TEMPLATE_URL -> styles(ScannedReference.Kind.TEMPLATE_URL);
    };
  }

  private Algorithm styles(ScannedReference.Kind kind) {
    return new StyleRules(this::builder, platform.loadPaths()).forKind(kind).orElseThrow();
  }

  private TypeScript.Builder typeScript() {
    TypeScript.Builder builder = TypeScript.builder().installedVersion();
    return choices.tsconfig() == null
        ? builder.owningTsconfig()
        : builder.tsconfig(choices.tsconfig());
  }

  /**
   * One project often holds code for browsers, servers and tools. A chosen platform rules that out.
   */
  synchronized List<Algorithm> otherPlatforms() {
    if (choices.platform() != null) return List.of(bundler);
    if (otherPlatforms == null) {
      Bundler.Builder builder =
          Bundler.nodeBuilder()
              .conditionNames(
                  "...",
                  "development",
                  "production",
                  "svelte",
                  "style",
                  "sass",
                  "react-native",
                  "react-server",
                  "worker")
              .mainFields("...", "svelte", "style", "react-native")
              .extensions(before(platform.otherExtensions()))
              .extensions("...", ".node");
      Bundler others = choices.applyTo(builder).build();
      otherPlatforms = List.of(others, others.forRequire());
    }
    return otherPlatforms;
  }

  /** TypeScript's rules for a file that has no tsconfig, or whose tsconfig is not to be trusted. */
  synchronized Algorithm lenientTypes() {
    if (lenientTypes == null)
      lenientTypes = TypeScript.builder().moduleResolution(Strategy.BUNDLER).build();
    return lenientTypes;
  }
}
