package dev.resolvent.pack.adapter;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;
import static dev.resolvent.machine.ErrorCode.PACKAGE_PATH_NOT_EXPORTED;

import dev.resolvent.host.Host;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a package's build for browsers where it has no default build, or one that cannot work. A
 * build for browsers may count on a DOM, so it is the second choice. But a default build that
 * imports sockets or child processes was written for Node.js alone, and no polyfill can give it
 * those.
 */
final class BrowserBuilds implements ImportSearch {
  private static final Set<String> BEYOND_POLYFILLS =
      Set.of("child_process", "cluster", "dgram", "dns", "http2", "net", "tls");

  private final Resolvers standard;
  private final Resolvers browser;
  private final Host host;
  private final Set<String> supplied;
  private final Map<Url, Boolean> verdicts = new HashMap<>();

  BrowserBuilds(Resolvers standard, Resolvers browser, Host host, Set<String> supplied) {
    this.standard = standard;
    this.browser = browser;
    this.host = host;
    this.supplied = supplied;
  }

  /** Returns what the standard rules find, or the build for browsers in its place. */
  @Override
  public Resolution resolve(String specifier, Url parent, boolean isImport) {
    Resolution found;
    try {
      found = standard.resolve(specifier, parent, isImport);
    } catch (ResolveException e) {
      boolean hasNoDefault =
          e.code() == PACKAGE_PATH_NOT_EXPORTED || e.code() == PACKAGE_IMPORT_NOT_DEFINED;
      Resolution only = hasNoDefault ? tryResolve(browser, specifier, parent, isImport) : null;
      if (only == null) throw e;
      return only;
    }
    Resolution other = alternative(found, specifier, parent, isImport);
    return other != null && verdicts.computeIfAbsent(found.url(), this::needsNode) ? other : found;
  }

  private @Nullable Resolution alternative(
      Resolution found, String specifier, Url parent, boolean isImport) {
    if (specifier.startsWith(".")) return null;
    Resolution other = tryResolve(browser, specifier, parent, isImport);
    return other == null || other.url().equals(found.url()) ? null : other;
  }

  private boolean needsNode(Url entry) {
    Set<Url> seen = new HashSet<>(List.of(entry));
    Queue<Url> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Url module = waiting.remove();
      for (ScannedImport each : importsOf(module)) {
        if (each.isOptional() || each.isTypeOnly() || each.kind() == ScannedImport.Kind.DYNAMIC)
          continue;
        String name = Builtin.plainName(each.specifier());
        if (supplied.contains(name)) continue;
        if (BEYOND_POLYFILLS.contains(name)) return true;
        boolean isImport = each.kind() == ScannedImport.Kind.IMPORT;
        Resolution next = tryResolve(standard, each.specifier(), module, isImport);
        // A dependency that has a build for browsers makes its own choice.
        if (next == null || alternative(next, each.specifier(), module, isImport) != null) continue;
        if (seen.add(next.url())) waiting.add(next.url());
      }
    }
    return false;
  }

  private List<ScannedImport> importsOf(Url module) {
    byte[] source =
        module.hasRootedPath() && ImportScanner.isScript(module.name())
            ? HostFailures.asking(module, () -> host.read(module, SizeLimit.SOURCE))
            : null;
    return source == null ? List.of() : ImportScanner.scan(module.path(), source).imports();
  }

  private static @Nullable Resolution tryResolve(
      Resolvers rules, String specifier, Url parent, boolean isImport) {
    try {
      return rules.resolve(specifier, parent, isImport);
    } catch (ResolveException e) {
      if (e.code() == IO_FAILURE) throw e;
      return null;
    }
  }
}
