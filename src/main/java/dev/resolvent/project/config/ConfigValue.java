package dev.resolvent.project.config;

import dev.resolvent.url.Url;
import java.util.List;
import java.util.Map;

/** What an expression in a config comes to, as far as that shows without running it. */
public sealed interface ConfigValue {
  /** A string. */
  record StringValue(String text) implements ConfigValue {}

  /** A path. It is a guess if a function that the config defines or imports has made it. */
  record Location(Url url, boolean isGuess) implements ConfigValue {}

  /** A regular expression, without its slashes. */
  record RegExpValue(String source) implements ConfigValue {}

  /** An array, or the values that the branches of a condition have. */
  record Items(List<ConfigValue> items) implements ConfigValue {}

  /** An object. */
  record Table(Map<String, ConfigValue> members) implements ConfigValue {}

  /** The values that have no parts. */
  enum Constant implements ConfigValue {
    FALSE,
    UNKNOWN
  }

  /** The items of an array, or else this value alone. */
  default List<ConfigValue> asList() {
    return this instanceof Items list ? list.items() : List.of(this);
  }
}
