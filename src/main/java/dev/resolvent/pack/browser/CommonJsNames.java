package dev.resolvent.pack.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.scan.commonjs.ExportScanner;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Collects the names that ES modules may import from each CommonJS module. Those are the names that
 * its source shows, and those that some importer asks for, as a bundler would allow.
 */
final class CommonJsNames {
  private final Map<Url, Set<String>> shown = new HashMap<>();
  private final Map<Url, Set<String>> asked = new HashMap<>();
  private final Map<Url, List<Url>> passedOn = new HashMap<>();

  /** {@code required} has the file of each specifier that the module requires. */
  void read(Url module, byte[] source, Map<String, Url> required) {
    ExportScanner.Exports exports = ExportScanner.scan(new String(source, UTF_8));
    addShown(module, exports.names());
    addShown(module, exports.namesOnValue());
    passedOn.put(
        module,
        exports.reexports().stream().filter(required::containsKey).map(required::get).toList());
  }

  void addShown(Url module, Collection<String> names) {
    shown.computeIfAbsent(module, unused -> new HashSet<>()).addAll(names);
  }

  void addAsked(Url module, Collection<String> names) {
    asked.computeIfAbsent(module, unused -> new HashSet<>()).addAll(names);
  }

  /** Sorted, and complete once every module has been read. */
  Set<String> of(Url module) {
    Set<String> names = new TreeSet<>(asked.getOrDefault(module, Set.of()));
    Set<Url> seen = new HashSet<>(List.of(module));
    for (Deque<Url> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
      Url next = waiting.remove();
      names.addAll(shown.getOrDefault(next, Set.of()));
      passedOn.getOrDefault(next, List.of()).stream().filter(seen::add).forEach(waiting::add);
    }
    // Half of a surrogate pair is no name that a module can export.
    names.removeIf(name -> name.equals("default") || !UTF_8.newEncoder().canEncode(name));
    return names;
  }
}
