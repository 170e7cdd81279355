package dev.resolvent.project.rules;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bundler.Bundler;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.url.Url;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a project's rules.
 *
 * @param bundlerOptions changes each bundler's rules after the project's own settings; null for
 *     none
 * @param platform makes the one bundler that the project is built with; null if any may be
 * @param exact the rules that take the place of the project's own for its scripts, or null
 * @param tsconfig null if each file goes by the one that owns it
 * @param followsLinks whether files are known by their real paths
 */
public record RuleChoices(
    @Nullable Consumer<Bundler.Builder> bundlerOptions,
    @Nullable Supplier<Bundler.Builder> platform,
    @Nullable Exact exact,
    @Nullable Url tsconfig,
    boolean followsLinks) {
  /**
   * One tool's rules.
   *
   * @param isRuntime whether the tool runs the files, and only strips their types
   * @param bare null unless the tool is Bare
   */
  public record Exact(
      Algorithm imports, Algorithm requires, boolean isRuntime, @Nullable BareRuntime bare) {
    public Exact(Algorithm imports, Algorithm requires, boolean isRuntime) {
      this(imports, requires, isRuntime, null);
    }
  }

  /** The runtime whose own walk builds the graph, if that is Bare. */
  public @Nullable BareRuntime bare() {
    BareRuntime bare = exact == null ? null : exact.bare();
    return bare == null || followsLinks ? bare : bare.preservingSymlinks();
  }

  boolean isRuntime() {
    return exact != null && exact.isRuntime();
  }

  /** The preset that the project is built with, before its own settings and the user's. */
  Bundler.Builder preset() {
    return platform == null ? Bundler.browserBuilder() : platform.get();
  }

  Bundler.Builder applyTo(Bundler.Builder builder) {
    if (tsconfig != null) builder.tsconfig(tsconfig);
    if (!followsLinks) builder.symlinks(false);
    if (bundlerOptions != null) bundlerOptions.accept(builder);
    return builder;
  }
}
