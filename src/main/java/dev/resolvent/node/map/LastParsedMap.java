package dev.resolvent.node.map;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Spares a package map its parsing. It holds no answers, since a table serves only while the host
 * gives the same text. Threads may share it.
 */
final class LastParsedMap {
  private final Consumer<PackageMapTable> check;
  private @Nullable Url file;
  private @Nullable String text;
  private @Nullable PackageMapTable table;
  private @Nullable ResolveException fault;

  /** {@code check} throws for what the tool in question refuses in a map. */
  LastParsedMap(Consumer<PackageMapTable> check) {
    this.check = check;
  }

  synchronized PackageMapTable tableOf(
      Url asked, String given, Function<String, JsonValue> parser) {
    if (!asked.equals(file) || !given.equals(text)) parse(asked, given, parser);
    // A host hands out one string for as long as it can, and that compares with itself at once.
    text = given;
    if (fault != null) throw new ResolveException(fault.code(), String.valueOf(fault.getMessage()));
    return Objects.requireNonNull(table);
  }

  private void parse(Url asked, String given, Function<String, JsonValue> parser) {
    file = null;
    table = null;
    fault = null;
    try {
      table = new PackageMapTable(asked, parser.apply(given));
      check.accept(table);
    } catch (JsonException e) {
      fault = ResolveException.unreadable(asked, e);
    } catch (ResolveException e) {
      fault = e;
    }
    file = asked;
  }
}
