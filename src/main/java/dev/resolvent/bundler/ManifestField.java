package dev.resolvent.bundler;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of a package.json, which may lie within others.
 *
 * @param names the names that lead to it, the outermost first
 */
record ManifestField(List<String> names) {
  ManifestField {
    if (names.isEmpty()) throw new IllegalArgumentException("A field needs at least one name");
    names = List.copyOf(names);
  }

  static ManifestField named(String name) {
    return new ManifestField(List.of(name));
  }

  /** The fields that are given, with the earlier ones in the place of "...". */
  static List<ManifestField> spread(List<ManifestField> earlier, List<List<String>> given) {
    // Lists are compared, because a new JVM is slow to link a record's hashCode.
    return given.stream()
        .flatMap(
            names ->
                names.equals(List.of("..."))
                    ? earlier.stream().map(ManifestField::names)
                    : Stream.of(names))
        .distinct()
        .map(ManifestField::new)
        .toList();
  }

  static List<List<String>> unnested(String[] names) {
    return Stream.of(names).map(List::of).toList();
  }

  @Nullable JsonValue valueIn(Manifest manifest) {
    JsonValue value = manifest.get(names.get(0));
    for (int i = 1; i < names.size(); i++) {
      value = value instanceof JsonObject outer ? outer.get(names.get(i)) : null;
    }
    return value;
  }

  /** The field as traces and messages name it. */
  @Override
  public String toString() {
    return Text.printable(names.size() == 1 ? names.get(0) : String.join(".", names));
  }
}
