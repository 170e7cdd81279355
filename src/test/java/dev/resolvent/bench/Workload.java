package dev.resolvent.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.bare.Bare;
import dev.resolvent.bundler.Bundler;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.jk.Jk;
import dev.resolvent.jspm.Cdn;
import dev.resolvent.jspm.Jspm;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Corpus.Import;
import dev.resolvent.typescript.Mode;
import dev.resolvent.typescript.Strategy;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An algorithm and the imports that it resolves.
 *
 * @param rules makes the algorithm, given whether it is for a call of require
 * @param hosts makes a host with empty caches
 */
record Workload(Function<Boolean, Algorithm> rules, Supplier<Host> hosts, List<Import> imports) {
  /** Resolvers for both kinds of import, which start with empty caches. */
  record Resolvers(Resolver forRequire, Resolver forImport) {
    Optional<Resolution> resolve(Import item) {
      return (item.isRequire() ? forRequire : forImport)
          .tryResolve(item.specifier(), item.parent());
    }
  }

  static Workload of(String algorithm, Corpus corpus) throws IOException {
    Function<Boolean, Algorithm> rules =
        isRequire ->
            switch (algorithm) {
              case "bare" ->
                  Bare.builder()
                      .conditions("node", isRequire ? "require" : "import")
                      .extensions(".js", ".cjs", ".mjs", ".json")
                      .build();
              case "node" -> isRequire ? Node.cjs() : Node.esm();
              case "typescript" ->
                  TypeScript.builder()
                      .moduleResolution(Strategy.NODENEXT)
                      .module("nodenext")
                      .mode(isRequire ? Mode.REQUIRE : Mode.IMPORT)
                      .build();
              case "bundler" -> bundler(isRequire).alias(Map.of("@", "/app/src")).build();
              case "jk" -> Jk.builder().scriptDirectory(corpus.root()).build();
              case "jspm" ->
                  Jspm.builder().cdn(Cdn.template("https://cdn.example/{name}@{version}/")).build();
              default -> throw new IllegalArgumentException(algorithm);
            };
    Workload all =
        algorithm.equals("jspm")
            ? onCdn(rules, corpus)
            : new Workload(rules, DiskHost::create, corpus.imports());
    Resolvers resolvers = all.fresh();
    return new Workload(
        rules,
        all.hosts(),
        all.imports().stream().filter(item -> resolves(resolvers, item)).toList());
  }

  static Bundler.Builder bundler(boolean isRequire) {
    return Bundler.builder()
        .conditionNames("browser", isRequire ? "require" : "import")
        .mainFields("browser", "module", "main")
        .aliasFields("browser")
        .extensions(".mjs", ".js", ".ts", ".json");
  }

  private static boolean resolves(Resolvers resolvers, Import item) {
    try {
      return resolvers.resolve(item).isPresent();
    } catch (ResolveException refused) {
      return false;
    }
  }

  /** The installed packages as a CDN in memory, so that no time goes to a network. */
  private static Workload onCdn(Function<Boolean, Algorithm> rules, Corpus corpus)
      throws IOException {
    MemoryHost.Builder cdn = MemoryHost.builder();
    Map<Url, Url> published = new HashMap<>();
    for (Path file : corpus.manifests()) {
      byte[] bytes = Files.readAllBytes(file);
      Manifest manifest = Manifest.parse(bytes);
      if (manifest.string("version") == null
          || !file.getParent().endsWith("node_modules/" + manifest.string("name"))) continue;
      Url base =
          Url.parse(
              "https://cdn.example/"
                  + manifest.string("name")
                  + "@"
                  + manifest.string("version")
                  + "/");
      published.put(Url.of(file).directory(), base);
      cdn.versions(manifest.string("name"), manifest.string("version"));
      try (Stream<Path> files = Files.walk(file.getParent())) {
        for (Path inside : files.filter(Files::isRegularFile).toList()) {
          cdn.file(
              base.resolve("./" + file.getParent().relativize(inside)),
              inside.equals(file) ? bytes : new byte[0]);
        }
      }
    }
    List<Import> imports = new ArrayList<>();
    for (Import item : corpus.imports()) {
      Url folder = item.parent();
      while (folder != null && !published.containsKey(folder)) folder = folder.parent();
      if (folder == null) continue;
      Url parent =
          published
              .get(folder)
              .resolve("./" + item.parent().toString().substring(folder.toString().length()));
      imports.add(new Import(item.isRequire(), item.specifier(), parent));
    }
    return new Workload(rules, cdn::build, imports);
  }

  Resolvers fresh() {
    Host host = hosts.get();
    return new Resolvers(
        Resolver.of(rules.apply(true), host), Resolver.of(rules.apply(false), host));
  }

  /** New resolvers that have resolved every import. */
  Resolvers filled() {
    Resolvers resolvers = fresh();
    assertEquals(imports.size(), runAll(resolvers));
    return resolvers;
  }

  /** Resolves every import, and returns how many resolved. */
  int runAll(Resolvers resolvers) {
    int resolved = 0;
    for (Import item : imports) resolved += resolvers.resolve(item).isPresent() ? 1 : 0;
    return resolved;
  }
}
