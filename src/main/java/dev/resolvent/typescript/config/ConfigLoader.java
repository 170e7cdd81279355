package dev.resolvent.typescript.config;

import dev.resolvent.machine.cache.BoundedCache;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Memo;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.url.Url;

/**
 * What the imports of one algorithm share in order to load tsconfigs. Threads may share it.
 *
 * <p>A resolver remembers whole projects through the two routines here. A machine that is driven by
 * hand asks for every text again, and then the two caches spare it the parsing and the merging.
 * They hold no answers, since an entry serves only while the text is the same.
 */
public final class ConfigLoader {
  private static final long CACHE_BYTES = 16 << 20;

  final Memo.Routine<Outcome<TsProject>> loadProject =
      new Memo.Routine<>() {
        @Override
        public Frame<Outcome<TsProject>> frameFor(Url tsconfig) {
          return new LoadProject(tsconfig, ConfigLoader.this);
        }

        @Override
        public long weigh(Outcome<TsProject> project) {
          return project.isFound() ? project.value().weight() : 0;
        }
      };

  final Memo.Routine<ProjectGraph> loadReferences =
      new Memo.Routine<>() {
        @Override
        public Frame<ProjectGraph> frameFor(Url root) {
          return new LoadReferences(root, ConfigLoader.this);
        }

        @Override
        public long weigh(ProjectGraph graph) {
          return graph.weight();
        }
      };

  final CompilerVersion version;
  private final CompilerOptions overrides;
  private final BoundedCache<Url, ConfigFile> parsed = new BoundedCache<>(CACHE_BYTES);
  private final BoundedCache<Url, TsProject> merged = new BoundedCache<>(CACHE_BYTES);

  /** Loads as the default version of TypeScript does. */
  public ConfigLoader(CompilerOptions overrides) {
    this(overrides, CompilerVersion.DEFAULT);
  }

  /** {@code overrides} win over every tsconfig, as options on tsc's command line do. */
  public ConfigLoader(CompilerOptions overrides, CompilerVersion version) {
    this.overrides = overrides;
    this.version = version;
  }

  ConfigFile parse(Url url, String text) {
    ConfigFile file = parsed.get(url);
    if (file != null && file.text.equals(text)) return file;
    file = new ConfigFile(url, text, version);
    parsed.put(url, file, 1_000 + 6L * text.length());
    return file;
  }

  TsProject merge(ExtendsChain chain) {
    Url url = chain.outermost().url;
    TsProject project = merged.get(url);
    if (project != null && project.isMadeOf(chain)) return project;
    project = new TsProject(chain, overrides);
    merged.put(url, project, project.weight());
    return project;
  }
}
