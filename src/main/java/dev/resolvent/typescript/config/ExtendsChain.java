package dev.resolvent.typescript.config;

import dev.resolvent.typescript.options.CompilerOptions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects a tsconfig and all that it extends, in the order in which their options apply. */
final class ExtendsChain {
  private static final int MOST_WARNINGS = 100;

  final List<ConfigFile> files = new ArrayList<>(2);
  final Set<String> warnings = new LinkedHashSet<>();

  /** The options of the outermost tsconfig with those that it inherits, once the chain is whole. */
  CompilerOptions options = CompilerOptions.NONE;

  void warn(String warning) {
    if (warnings.size() < MOST_WARNINGS) warnings.add(warning);
  }

  /** The tsconfig that extends the others. */
  ConfigFile outermost() {
    return files.get(files.size() - 1);
  }

  /** What the last file that has something gives for it, or null. */
  <T> @Nullable T inherited(Function<ConfigFile, @Nullable T> property) {
    for (int i = files.size() - 1; i >= 0; i--) {
      T value = property.apply(files.get(i));
      if (value != null) return value;
    }
    return null;
  }

  long characters() {
    long characters = 0;
    for (ConfigFile file : files) characters += file.text.length();
    return characters;
  }
}
