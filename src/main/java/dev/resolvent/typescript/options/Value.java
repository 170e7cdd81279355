package dev.resolvent.typescript.options;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import java.util.List;

/** The value of a compiler option. */
public sealed interface Value {
  /** A null in a tsconfig, which takes back what a file that it extends has set. */
  record Unset() implements Value {}

  /** True or false. */
  record Flag(boolean isOn) implements Value {}

  /** A list of strings, or a single choice. */
  record Words(List<String> words) implements Value {}

  /** One directory or several. */
  record Places(List<ConfigPath> places) implements Value {}

  /** The patterns of {@code paths}, and the directory of the file that declared them. */
  record Patterns(JsonObject map, Url declaredIn) implements Value {}
}
