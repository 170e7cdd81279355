package dev.resolvent.bare;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bare's resolution algorithm, event for event that of bare-module-resolve 1.12.6.
 *
 * <pre>{@code
 * Bare bare = Bare.builder().conditions("bare", "import").extensions(".js", ".json").build();
 * Machine machine = bare.start("preact/hooks", Url.parse("file:///app/main.js"));
 * }</pre>
 *
 * <p>Its machines yield only {@code PackageRequest}, {@code Candidate} and {@code Done}.
 */
public final class Bare implements Algorithm {
  private final Context context;

  private Bare(Context context) {
    this.context = context;
  }

  /** Starts from Bare's defaults: no conditions, no extensions and no built-ins. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Machine start(String specifier, Url parent) {
    return routines().module(specifier, parent);
  }

  @Override
  public Url cacheKey(Url parent) {
    boolean nameMatters =
        context.options().resolutions().size() > 0 || ManifestWalk.isNodeModulesItself(parent);
    return nameMatters || !parent.hasRootedPath() ? parent : parent.directory();
  }

  /** The algorithm's routines, each of which can be started alone. */
  public Routines routines() {
    return new Routines(context);
  }

  /**
   * These rules for one kind of import. Its condition takes the place of {@code import}, {@code
   * require}, {@code addon} and {@code asset} in each list of conditions, and {@code default} just
   * removes them. An asset is named in full, so the rules for {@code asset} try no extensions.
   *
   * <pre>{@code
   * Bare forRequire = bare.forHosts("ios-arm64", "android-arm64").forCondition("require");
   * }</pre>
   */
  public Bare forCondition(String condition) {
    List<Set<String>> lists = new ArrayList<>();
    for (Set<String> list : context.conditions()) {
      Set<String> changed = new HashSet<>(list);
      changed.removeAll(List.of("import", "require", "addon", "asset"));
      if (!condition.equals("default")) changed.add(condition);
      lists.add(Set.copyOf(changed));
    }
    BareSettings options = context.options();
    return of(condition.equals("asset") ? options.withoutExtensions() : options, lists);
  }

  /**
   * These rules for several hosts at once. Each list of conditions is repeated for each host, with
   * the parts of the host's name added: "ios-arm64" adds {@code ios} and {@code arm64}. With no
   * hosts, the rules stay as they are.
   */
  public Bare forHosts(String... hosts) {
    List<Set<String>> lists = new ArrayList<>();
    for (String host : hosts) {
      for (Set<String> list : context.conditions()) {
        Set<String> changed = new HashSet<>(list);
        changed.addAll(List.of(host.split("-", -1)));
        lists.add(Set.copyOf(changed));
      }
    }
    return lists.isEmpty() ? this : of(context.options(), lists);
  }

  /**
   * These rules with more entries in the {@code imports} option, such as those that an import's
   * {@code imports} attribute brings. An entry replaces an earlier one with the same key.
   */
  public Bare withImports(Map<String, ?> entries) {
    JsonObject earlier = context.options().imports();
    Map<String, JsonValue> merged = new LinkedHashMap<>();
    if (earlier != null) merged.putAll(earlier.toMap());
    merged.putAll(((JsonObject) JsonValue.of(entries)).toMap());
    return of(context.options().withImports(JsonObject.of(merged)), context.conditions());
  }

  Context context() {
    return context;
  }

  private static Bare of(BareSettings options, List<Set<String>> conditions) {
    return new Bare(new Context(options, List.copyOf(conditions), null, null));
  }

  /** Bare's options. Each call replaces what an earlier one set. */
  public static final class Builder {
    private List<Set<String>> conditions = List.of(Set.of());
    private List<String> extensions = List.of();
    private JsonValue builtins = JsonLiteral.NULL;
    private String builtinProtocol = "builtin:";
    private Set<String> defer = Set.of();
    private String deferredProtocol = "deferred:";
    private Map<String, String> engines = Map.of();
    private @Nullable JsonObject imports;
    private JsonObject resolutions = JsonObject.EMPTY;
    private boolean directories;

    private Builder() {}

    /** The conditions that match besides {@code default}. */
    public Builder conditions(String... conditions) {
      return conditionLists(List.of(List.of(conditions)));
    }

    /** Several lists of conditions. A conditional target is followed once for each list. */
    public Builder conditionLists(List<? extends List<String>> lists) {
      List<Set<String>> sets = new ArrayList<>();
      for (List<String> list : lists) sets.add(Set.copyOf(list));
      conditions = sets.isEmpty() ? List.of(Set.of()) : List.copyOf(sets);
      return this;
    }

    /** The extensions to try, with their dots. Without any, no index file is found either. */
    public Builder extensions(String... extensions) {
      this.extensions = List.of(extensions);
      return this;
    }

    /** The names of the host's own modules, each with or without "@version". */
    public Builder builtins(String... names) {
      return builtins(JsonValue.of(List.of(names)));
    }

    /** The host's own modules as a target: names, within arrays and conditional objects. */
    public Builder builtins(JsonValue target) {
      builtins = target;
      return this;
    }

    /** What the URL of a built-in starts with; "builtin:" unless set. */
    public Builder builtinProtocol(String protocol) {
      builtinProtocol = protocol;
      return this;
    }

    /** Specifiers to hand back unresolved, under the deferred protocol. */
    public Builder defer(String... specifiers) {
      defer = Set.copyOf(List.of(specifiers));
      return this;
    }

    /** What the URL of a deferred specifier starts with; "deferred:" unless set. */
    public Builder deferredProtocol(String protocol) {
      deferredProtocol = protocol;
      return this;
    }

    /** The host's version of each engine, which is checked against a package's {@code engines}. */
    public Builder engines(Map<String, String> versions) {
      engines = Map.copyOf(versions);
      return this;
    }

    /** An {@code imports} map for every module, as maps and lists or as JSON values. */
    public Builder imports(Map<String, ?> map) {
      imports = (JsonObject) JsonValue.of(map);
      return this;
    }

    /**
     * Imports resolved ahead of time: an {@code imports} map for each parent URL. Its key
     * "#package" names the parent's manifest.
     */
    public Builder resolutions(Map<String, ?> mapsByParent) {
      resolutions = (JsonObject) JsonValue.of(mapsByParent);
      return this;
    }

    /** Whether a directory is itself a candidate, ahead of its manifest and index. */
    public Builder directories(boolean directories) {
      this.directories = directories;
      return this;
    }

    /** Makes the algorithm. */
    public Bare build() {
      List<String> suffixes = new ArrayList<>(List.of(""));
      for (String extension : extensions) {
        if (!extension.isEmpty()) suffixes.add(extension);
      }
      BareSettings options =
          new BareSettings(
              List.copyOf(suffixes),
              builtins,
              builtinProtocol,
              defer,
              deferredProtocol,
              deferredProtocol,
              engines,
              imports,
              resolutions,
              directories);
      return of(options, conditions);
    }
  }
}
