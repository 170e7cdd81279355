package dev.resolvent.host.npm.lock;

import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonArray;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import dev.resolvent.url.path.Globs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the folders that the "workspaces" of a package.json name. */
final class Workspaces {
  private static final int MOST_FOLDERS = 200_000;
  private static final int MOST_PATTERNS = 1_000;
  private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*+)}");

  /** A pattern such as "!(old)" or "v{1..3}". */
  private static final Pattern EXTENDED = Pattern.compile("[!@+*?]\\(|\\{\\w+\\.\\.");

  /** A folder, and the index of the pattern's segment that its children have to match. */
  private record Step(String path, int segment) {}

  private final Lockfile lock;
  private final Url root;
  private final ProjectTree files;
  private int folders;

  Workspaces(Lockfile lock, ProjectTree files) {
    this.lock = lock;
    this.root = lock.url().directory();
    this.files = files;
  }

  /**
   * The paths of those that have a package.json. A pattern that starts with "!" takes some out,
   * unless it also matches the text of a later pattern.
   */
  Set<String> namedBy(JsonObject manifest) {
    JsonValue field = manifest.get("workspaces");
    if (field instanceof JsonObject object) field = object.get("packages");
    Set<String> found = new TreeSet<>();
    if (!(field instanceof JsonArray patterns)) return found;
    List<List<String>> exclusions = new ArrayList<>();
    for (JsonValue item : patterns.items()) {
      if (!(item instanceof JsonString written)) continue;
      if (EXTENDED.matcher(written.value()).find()) return linkedByLockfile(manifest);
      boolean isNegated = written.value().startsWith("!");
      for (String pattern : alternatives(written.value().substring(isNegated ? 1 : 0))) {
        List<String> segments = segmentsOf(pattern);
        if (isNegated) {
          exclusions.add(segments);
        } else {
          exclusions.removeIf(exclusion -> Globs.matchesPath(exclusion, segments));
          collect(segments, found);
        }
      }
    }
    for (List<String> exclusion : exclusions)
      found.removeIf(path -> Globs.matchesPath(exclusion, List.of(path.split("/", -1))));
    return found;
  }

  /** What npm made of patterns that are too rare to read here. A new folder goes unnoticed. */
  private Set<String> linkedByLockfile(JsonObject manifest) {
    Map<String, Need> needs = Need.allIn(manifest, true);
    Set<String> found = new TreeSet<>();
    for (LockEntry entry : lock.entries()) {
      String target = entry.linkTarget();
      if (target == null || target.isEmpty() || !entry.equals(lock.lookUp(entry.name(), "")))
        continue;
      Need need = needs.get(entry.name());
      if (need == null || !need.spec().startsWith("file:")) found.add(target);
    }
    return found;
  }

  private static List<String> segmentsOf(String pattern) {
    List<String> segments = new ArrayList<>();
    for (String segment : pattern.split("[/\\\\]", -1)) {
      int last = segments.size() - 1;
      if (segment.equals("..") && last >= 0 && !segments.get(last).equals(".."))
        segments.remove(last);
      else if (!segment.isEmpty() && !segment.equals(".")) segments.add(segment);
    }
    return segments;
  }

  private List<String> alternatives(String pattern) {
    List<String> plain = new ArrayList<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(pattern));
    while (!waiting.isEmpty()) {
      String next = waiting.pop();
      Matcher choice = CHOICE.matcher(next);
      if (choice.find()) {
        for (String each : choice.group(1).split(",", -1))
          waiting.push(next.substring(0, choice.start()) + each + next.substring(choice.end()));
      } else {
        plain.add(next);
      }
      if (plain.size() + waiting.size() > MOST_PATTERNS)
        throw tooMany(MOST_PATTERNS, "alternatives");
    }
    return plain;
  }

  private void collect(List<String> segments, Set<String> found) {
    Deque<Step> waiting = new ArrayDeque<>(List.of(new Step("", 0)));
    while (!waiting.isEmpty()) {
      if (++folders > MOST_FOLDERS) throw tooMany(MOST_FOLDERS, "folders");
      Step step = waiting.pop();
      String path = step.path();
      Url folder = FilePaths.resolve(root, path);
      if (step.segment() == segments.size()) {
        if (!path.isEmpty() && files.exists(folder.resolve("package.json")))
          found.add(path.substring(0, path.length() - 1));
        continue;
      }
      String segment = segments.get(step.segment());
      boolean isAnyDepth = segment.equals("**");
      if (isAnyDepth) waiting.push(new Step(path, step.segment() + 1));
      for (String name : childrenLike(segment, folder))
        waiting.push(new Step(path + name + "/", step.segment() + (isAnyDepth ? 0 : 1)));
    }
  }

  private List<String> childrenLike(String segment, Url folder) {
    if (segment.chars().noneMatch(c -> "*?[".indexOf(c) >= 0)) return List.of(segment);
    List<String> names = new ArrayList<>();
    for (String name : files.names(folder)) {
      boolean isHidden =
          name.equals("node_modules") || (name.startsWith(".") && !segment.startsWith("."));
      if (!isHidden
          && Globs.matches(segment, name)
          && files.exists(FilePaths.resolve(folder, name + "/"))) names.add(name);
    }
    return names;
  }

  private ResolveException tooMany(int limit, String what) {
    return new ResolveException(
        LIMIT_EXCEEDED,
        String.format(
            Locale.ROOT,
            "The workspaces of %spackage.json pass the limit of %,d %s",
            root,
            limit,
            what));
  }
}
