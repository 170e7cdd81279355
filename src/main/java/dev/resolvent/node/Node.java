package dev.resolvent.node;

import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.StackMachine;
import dev.resolvent.node.map.PackageMap;
import dev.resolvent.node.packages.Builtins;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules of Node.js 24 for {@code import} and for {@code require}.
 *
 * <pre>{@code
 * Algorithm esm = Node.esm();
 * Algorithm cjs = Node.cjsBuilder().addConditions("development").preserveSymlinks(true).build();
 * }</pre>
 */
public final class Node implements Algorithm {
  private final boolean isEsm;
  private final NodeSettings options;

  private Node(boolean isEsm, NodeSettings options) {
    this.isEsm = isEsm;
    this.options = options;
  }

  /** The rules for {@code import}, as Node.js has them with no flags. */
  public static Node esm() {
    return esmBuilder().build();
  }

  /** The rules for {@code require}, as Node.js has them with no flags. */
  public static Node cjs() {
    return cjsBuilder().build();
  }

  /** Starts from {@link #esm()}. */
  public static Builder esmBuilder() {
    return new Builder(true);
  }

  /** Starts from {@link #cjs()}. */
  public static Builder cjsBuilder() {
    return new Builder(false);
  }

  @Override
  public Machine start(String specifier, Url parent) {
    Finder<Resolution> root =
        isEsm
            ? new EsmResolve(specifier, parent, options)
            : new Require(specifier, parent, options);
    return StackMachine.of(specifier, parent, root);
  }

  @Override
  public Url cacheKey(Url parent) {
    return parent.hasRootedPath() ? parent.directory() : parent;
  }

  /** Node.js's options. Each call but {@link #addConditions} replaces what an earlier one set. */
  public static final class Builder {
    private final boolean isEsm;
    private final Set<String> conditions = new HashSet<>();

    /** Those for {@code require} under Yarn's loader, which lacks two of Node.js's own. */
    private final Set<String> yarnConditions = new HashSet<>(List.of("node", "require"));

    private Builtins builtins = Builtins.OF_NODE;
    private boolean preserveSymlinks;
    private List<Url> searchPaths = List.of();
    private @Nullable Url packageMap;

    private Builder(boolean isEsm) {
      this.isEsm = isEsm;
      conditions.addAll(
          List.of("node", isEsm ? "import" : "require", "module-sync", "node-addons"));
    }

    /** The conditions that match besides {@code default}, in place of Node.js's own. */
    public Builder conditions(String... conditions) {
      this.conditions.clear();
      yarnConditions.clear();
      return addConditions(conditions);
    }

    /** Further conditions, as {@code node --conditions} adds them. */
    public Builder addConditions(String... conditions) {
      this.conditions.addAll(List.of(conditions));
      yarnConditions.addAll(List.of(conditions));
      return this;
    }

    /**
     * The built-in modules, in place of Node.js's own. A name such as "node:test" is built in only
     * with that prefix.
     */
    public Builder builtins(String... names) {
      builtins = new Builtins(Set.copyOf(List.of(names)));
      return this;
    }

    /**
     * The built-in modules of another Node.js, such as "22" or "26.1.0". Only the major version
     * counts, and stands for its latest release. The other rules stay those of Node.js 24.
     *
     * @throws IllegalArgumentException if the text is no version, or one before 18
     */
    public Builder builtinsOfVersion(String version) {
      builtins = Builtins.ofVersion(version);
      return this;
    }

    /** Whether a result keeps its symbolic links, as under {@code --preserve-symlinks}. */
    public Builder preserveSymlinks(boolean preserve) {
      preserveSymlinks = preserve;
      return this;
    }

    /**
     * Directories that {@code require} searches after node_modules, as it does {@code NODE_PATH}.
     * As in Node.js, {@code import} ignores them.
     */
    public Builder searchPaths(Url... directories) {
      List<Url> paths = new ArrayList<>();
      for (Url directory : directories) paths.add(FilePaths.canonical(directory).asDirectory());
      searchPaths = List.copyOf(paths);
      return this;
    }

    /**
     * Finds packages by a package map and not in node_modules, as under {@code
     * --experimental-package-map}. The file is asked of the host when a package is first looked
     * for.
     *
     * @throws IllegalArgumentException if the URL has an opaque path
     */
    public Builder packageMap(Url file) {
      packageMap = PackageMap.checkedPlace(file);
      return this;
    }

    /** Makes the algorithm. */
    public Node build() {
      return new Node(
          isEsm,
          new NodeSettings(
              isEsm,
              Set.copyOf(conditions),
              Set.copyOf(yarnConditions),
              builtins,
              preserveSymlinks,
              searchPaths,
              packageMap == null ? null : PackageMap.forNode(packageMap)));
    }
  }
}
