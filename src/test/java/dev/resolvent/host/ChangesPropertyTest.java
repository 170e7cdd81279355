package dev.resolvent.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.node.Node;
import dev.resolvent.testing.CountingHost;
import dev.resolvent.testing.Disks;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever happens to the files, a host that is told of each change answers as a new one does. */
class ChangesPropertyTest {
  private static final List<String> PATHS =
      List.of(
          "package.json",
          "x.js",
          "x.json",
          "x",
          "x/index.js",
          "x/package.json",
          "lib",
          "lib/x.js",
          "lib/package.json",
          "lib/x",
          "lib/node_modules",
          "node_modules",
          "node_modules/a",
          "node_modules/a/package.json",
          "node_modules/a/index.js",
          "node_modules/a/x.js",
          "lib/node_modules/a",
          "tsconfig.json",
          "lib/tsconfig.json");
  private static final List<String> TEXTS =
      List.of(
          "{}",
          "{\"main\":\"x\"}",
          "{\"main\":\"lib\",\"type\":\"module\"}",
          "{\"exports\":\"./x.js\"}",
          "{,",
          "{\"compilerOptions\":{\"baseUrl\":\"lib\"}}",
          "{\"extends\":\"./lib/tsconfig.json\"}");
  private static final List<String> SPECIFIERS =
      List.of("./x", "./x.js", "./", "./lib", "./lib/x", "a", "a/x", "x");
  private static final List<String> PARENTS = List.of("", "lib/", "node_modules/a/");

  enum Verb {
    WRITE,
    MAKE_DIRECTORY,
    DELETE,
    RENAME,
    LINK
  }

  record Change(Verb verb, String path, String other, String text) {}

  @Provide
  Arbitrary<List<Change>> changes() {
    Arbitrary<Verb> verbs =
        Arbitraries.of(
            Verb.WRITE, Verb.WRITE, Verb.LINK, Verb.MAKE_DIRECTORY, Verb.DELETE, Verb.RENAME);
    return Combinators.combine(
            verbs, Arbitraries.of(PATHS), Arbitraries.of(PATHS), Arbitraries.of(TEXTS))
        .as(Change::new)
        .list()
        .ofMinSize(20)
        .ofMaxSize(30);
  }

  @Property(seed = "14", tries = 60)
  void onOneThread(@ForAll("changes") List<Change> changes) throws Exception {
    run(changes, 0);
  }

  @Property(seed = "15", tries = 12)
  void whileOtherThreadsResolve(@ForAll("changes") List<Change> changes) throws Exception {
    run(changes, 3);
  }

  private static void run(List<Change> changes, int otherThreads) throws Exception {
    Path scratch = Files.createTempDirectory("changes").toRealPath();
    Url root = Url.of(Files.createDirectory(scratch.resolve("app"))).asDirectory();
    DiskHost disk = Disks.inUse();
    List<Resolver> kept = resolvers(disk);
    AtomicBoolean isOver = new AtomicBoolean();
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<?>> others = new ArrayList<>();
    for (int i = 0; i < otherThreads; i++) {
      others.add(
          threads.submit(
              () -> {
                while (!isOver.get()) outcomes(kept, root);
              }));
    }
    try {
      for (Change change : changes) {
        apply(change, root.toPath()).forEach(path -> disk.invalidate(Url.of(path)));
        assertEquals(
            outcomes(resolvers(DiskHost.create()), root), outcomes(kept, root), change.toString());
      }
    } finally {
      isOver.set(true);
      for (Future<?> other : others) other.get();
      threads.shutdown();
      delete(scratch);
    }
  }

  /** The host is not asked to recheck, so that only the invalidation can make a failure heal. */
  private static List<Resolver> resolvers(DiskHost disk) {
    Host trusting = new CountingHost(disk).withoutRecheck();
    return Stream.of(Node.cjs(), Node.esm(), TypeScript.builder().owningTsconfig().build())
        .map(algorithm -> Resolver.of(algorithm, trusting))
        .toList();
  }

  private static Map<String, String> outcomes(List<Resolver> resolvers, Url root) {
    Map<String, String> outcomes = new TreeMap<>();
    for (int i = 0; i < resolvers.size(); i++) {
      for (String parent : PARENTS) {
        for (String specifier : SPECIFIERS) {
          outcomes.put(
              i + " " + parent + " " + specifier,
              outcome(resolvers.get(i), specifier, root.resolve(parent + "m.js")));
        }
      }
    }
    return outcomes;
  }

  private static String outcome(Resolver resolver, String specifier, Url parent) {
    try {
      return resolver.tryResolve(specifier, parent).toString();
    } catch (ResolveException e) {
      return e.code().name();
    }
  }

  /** Returns what a file watcher would report. A change that the file system refuses is none. */
  private static List<Path> apply(Change change, Path root) {
    Path path = root.resolve(change.path());
    Path other = root.resolve(change.other());
    List<Path> changed = new ArrayList<>();
    try {
      if (!Files.exists(path.getParent(), LinkOption.NOFOLLOW_LINKS))
        changed.add(Files.createDirectory(path.getParent()));
      // A watcher reports a change in the real directory, whichever link it was made through.
      Path real = path.getParent().toRealPath().resolve(path.getFileName());
      changed.add(real);
      switch (change.verb()) {
        case WRITE -> changed.add(Files.writeString(path, change.text()).toRealPath());
        case MAKE_DIRECTORY -> Files.createDirectory(path);
        case DELETE -> delete(real);
        case LINK ->
            Files.createSymbolicLink(
                path, change.text().length() % 2 == 0 ? other : real.getParent().relativize(other));
        case RENAME -> {
          changed.add(other.getParent().toRealPath().resolve(other.getFileName()));
          Files.move(other, path, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } catch (IOException refused) {
      // What has been done so far is still reported.
    }
    return changed;
  }

  private static void delete(Path top) throws IOException {
    try (Stream<Path> paths = Files.walk(top)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) Files.delete(path);
    }
  }
}
