package dev.resolvent.typescript.config;

import dev.resolvent.typescript.options.CompilerOptions;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A tsconfig and all that it extends, in the order in which their options apply. */
public final class Chain {
  private static final int MOST_WARNINGS = 100;

  final List<ConfigFile> files = new ArrayList<>(2);
  final Set<String> warnings = new LinkedHashSet<>();

  Chain() {}

  void warn(String warning) {
    if (warnings.size() < MOST_WARNINGS) warnings.add(warning);
  }

  /** The outermost tsconfig. */
  public Url url() {
    return files.get(files.size() - 1).url;
  }

  public List<Url> urls() {
    return files.stream().map(file -> file.url).distinct().toList();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public CompilerOptions options() {
    CompilerOptions options = CompilerOptions.NONE;
    for (ConfigFile file : files) options = options.overriddenBy(file.options);
    return options;
  }
}
