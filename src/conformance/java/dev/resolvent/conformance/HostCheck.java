package dev.resolvent.conformance;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Compares one host's answers with the tree that it was given. */
final class HostCheck {
  private final Tree tree;
  private final Host host;
  private final Url root;
  private final boolean knowsDirectories;
  private final Host truth;
  private final Set<String> paths = new TreeSet<>(Generators.paths());

  HostCheck(Tree tree, Host host, Url root, boolean knowsDirectories) {
    this.tree = tree;
    this.host = host;
    this.root = root;
    this.knowsDirectories = knowsDirectories;
    this.truth = tree.inMemory(root);
    paths.addAll(tree.files().keySet());
  }

  void files() {
    for (String path : paths) {
      Url url = Tree.url(root, path);
      boolean isFile = tree.files().containsKey(path);
      for (Url spelling : List.of(url, url.resolve("?query#fragment"))) {
        expect(isFile, host.exists(spelling), "exists(" + spelling + ")");
      }
    }
  }

  void directories() {
    for (String path : paths) {
      Url url = Tree.url(root, path + "/");
      boolean isDirectory = truth.exists(url);
      if (knowsDirectories) expect(isDirectory, host.exists(url), "exists(" + url + ")");
      expect(
          isDirectory,
          host.isDirectory(url, isDirectory),
          "isDirectory(" + url + ", " + isDirectory + ")");
    }
  }

  void manifests() {
    for (String path : paths) {
      if (!path.endsWith("package.json")) continue;
      Url url = Tree.url(root, path);
      // The second answer may come from a cache.
      for (Url spelling : List.of(url, url, url.resolve("?query#fragment"))) {
        expect(manifest(truth, url), manifest(host, spelling), "manifest(" + spelling + ")");
      }
    }
  }

  private static String manifest(Host host, Url url) {
    try {
      Manifest manifest = host.manifest(url);
      return manifest == null ? "none" : manifest.json().toString();
    } catch (JsonException e) {
      return INVALID_PACKAGE_CONFIGURATION.name();
    } catch (ResolveException e) {
      return e.code().name();
    }
  }

  void contents() {
    for (String path : paths) {
      Url url = Tree.url(root, path);
      byte[] bytes = host.read(url);
      if (bytes != null) {
        expect(tree.files().get(path), new String(bytes, UTF_8), "read(" + url + ")");
      }
      String text = host.text(url);
      if (text != null) expect(truth.text(url), text, "text(" + url + ")");
      if (!truth.exists(url.asDirectory())) {
        expect(decoded(url), decoded(host.realPath(url)), "realPath(" + url + ")");
      }
    }
  }

  /** A host may spell a name with more or fewer escapes. */
  private static String decoded(Url url) {
    return URLDecoder.decode(url.toString().replace("+", "%2B"), UTF_8);
  }

  void resolution(String specifier) {
    Url parent = root.resolve("main.js");
    Map<String, Algorithm> algorithms = Generators.algorithms();
    Map<String, CompletableFuture<Verdict>> actual = new TreeMap<>();
    algorithms.forEach(
        (name, algorithm) ->
            actual.put(
                name,
                CompletableFuture.supplyAsync(
                    () -> Verdict.of(Verdict.REFERENCE, algorithm, host, specifier, parent))));
    actual.values().forEach(CompletableFuture::join);
    algorithms.forEach(
        (name, algorithm) ->
            expect(
                Verdict.of(Verdict.REFERENCE, algorithm, new Expected(), specifier, parent),
                actual.get(name).join(),
                "'" + specifier + "' under " + name));
  }

  private <T> void expect(@Nullable T expected, @Nullable T actual, String question) {
    if (Objects.equals(expected, actual)) return;
    throw new AssertionError(
        question + " gave " + actual + ", not " + expected + ", for the files " + tree);
  }

  /**
   * Gives the expected answers. They come from the tree for URLs beneath the root, and from the
   * host under test for all others.
   */
  private final class Expected implements Host {
    private Host at(Url url) {
      // Hosts may differ on whether an empty root exists, so the host answers for the root itself.
      return url.isWithin(root) && !url.withoutQueryAndFragment().equals(root) ? truth : host;
    }

    @Override
    public @Nullable Manifest manifest(Url url) {
      return at(url).manifest(url);
    }

    @Override
    public boolean exists(Url url) {
      return (url.isDirectory() && !knowsDirectories ? host : at(url)).exists(url);
    }

    @Override
    public boolean isDirectory(Url url, boolean assumed) {
      boolean canTell = host.isDirectory(url, true) == host.isDirectory(url, false);
      return canTell ? at(url).isDirectory(url, assumed) : assumed;
    }
  }
}
