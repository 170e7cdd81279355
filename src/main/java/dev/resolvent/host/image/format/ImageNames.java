package dev.resolvent.host.image.format;

import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks an image by name from a layout or an archive that may hold several. */
final class ImageNames {
  private static final int MOST_LISTED = 20;

  private ImageNames() {}

  /**
   * Returns the entries that have the given name or id. If no name is given, it returns all the
   * entries when they differ only by platform, and otherwise those that are tagged "latest".
   */
  static List<JsonValue> select(
      List<JsonValue> entries,
      Function<JsonValue, List<String>> names,
      Function<JsonValue, String> id,
      @Nullable String wanted)
      throws IOException {
    if (entries.isEmpty()) throw new IOException("it holds no image");
    if (wanted == null && isOneImage(entries, names, id)) return entries;
    String name = wanted == null ? "latest" : wanted;
    List<JsonValue> exact =
        entries.stream()
            .filter(entry -> id.apply(entry).equals(name) || names.apply(entry).contains(name))
            .toList();
    if (!exact.isEmpty() && isOneImage(exact, names, id)) return exact;
    // A full reference can also be selected by its tag alone, or by the last parts of its name.
    List<JsonValue> partial =
        entries.stream()
            .filter(
                entry ->
                    names.apply(entry).stream()
                        .anyMatch(full -> full.endsWith(":" + name) || full.endsWith("/" + name)))
            .toList();
    if (!partial.isEmpty() && isOneImage(partial, names, id)) return partial;
    String listed =
        entries.stream()
            .flatMap(
                entry ->
                    names.apply(entry).isEmpty()
                        ? Stream.of(id.apply(entry))
                        : names.apply(entry).stream())
            .distinct()
            .limit(MOST_LISTED)
            .map(Text::quoted)
            .collect(Collectors.joining(", "));
    String problem =
        wanted == null
            ? "it holds several images"
            : "it has no single image named " + Text.quoted(wanted);
    throw new IOException(problem + "; write PATH:NAME, with one of " + listed);
  }

  private static boolean isOneImage(
      List<JsonValue> entries,
      Function<JsonValue, List<String>> names,
      Function<JsonValue, String> id) {
    return entries.stream().map(id).distinct().count() == 1
        || entries.stream().map(names).distinct().count() == 1;
  }
}
