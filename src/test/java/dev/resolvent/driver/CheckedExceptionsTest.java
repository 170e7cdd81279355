package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Resolution;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.project.Project;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code in Kotlin or Groovy can throw a checked exception from any method. */
@Timeout(60)
class CheckedExceptionsTest {
  private static final Url APP = Url.parse("file:///app/");
  private static final Host FILES =
      Trees.app(
          """
          --- package.json
          {}
          --- .gitignore
          --- lib/a.js
          --- main.js
          import './lib/a.js'; import './gone.js';
          """);

  private final IOException checked = new IOException("worn out");

  private Host failingIn(String method) {
    return new Failing(
        name -> {
          if (name.equals(method)) throwUnchecked(checked);
        });
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUnchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Tells a listener the name of each method that is called. */
  private record Failing(Consumer<String> before) implements Host {
    @Override
    public Manifest manifest(Url url) {
      before.accept("manifest");
      return FILES.manifest(url);
    }

    @Override
    public boolean exists(Url url) {
      before.accept("exists");
      return FILES.exists(url);
    }

    @Override
    public boolean isDirectory(Url url, boolean assumed) {
      before.accept("isDirectory");
      return FILES.isDirectory(url, assumed);
    }

    @Override
    public Url realPath(Url url) {
      before.accept("realPath");
      return FILES.realPath(url);
    }

    @Override
    public byte[] read(Url url) {
      before.accept("read");
      return FILES.read(url);
    }

    @Override
    public Optional<List<String>> list(Url url) {
      before.accept("list");
      return FILES.list(url);
    }

    @Override
    public boolean recheck(List<Url> missing) {
      before.accept("recheck");
      return FILES.recheck(missing);
    }

    @Override
    public long generation() {
      before.accept("generation");
      return FILES.generation();
    }
  }

  @Test
  void oneFromRecheckIsAnIoFailureInBothDrivers() {
    Host host = failingIn("recheck");
    AsyncResolver later = AsyncResolver.of(Node.esm(), AsyncHost.from(host, Runnable::run));
    assertFails(IO_FAILURE, () -> Resolver.of(Node.esm(), host).resolve("./x.js", APP), "worn out");
    assertFails(IO_FAILURE, later.resolve("./x.js", APP)::join, "worn out");
  }

  @Test
  void oneFromAListingCostsOnlyTheSuggestion() {
    Resolver resolver = Resolver.of(Node.esm(), failingIn("list"));
    assertFails(MODULE_NOT_FOUND, () -> resolver.resolve("./mian.js", APP), "mian.js");
  }

  @Test
  void oneBetweenTwoAnswersFailsTheFuture() {
    Deque<Runnable> questions = new ArrayDeque<>();
    AtomicBoolean isWornOut = new AtomicBoolean();
    Host files =
        new Failing(
            name -> {
              if (name.equals("generation") && isWornOut.get()) throwUnchecked(checked);
            });
    AsyncHost host = AsyncHost.from(files, questions::add);
    CompletableFuture<Resolution> later =
        AsyncResolver.of(Node.esm(), host).withExecutor(Runnable::run).resolve("./main.js", APP);
    isWornOut.set(true);
    while (!questions.isEmpty()) questions.remove().run();
    assertSame(
        checked, assertThrows(CompletionException.class, () -> later.getNow(null)).getCause());
  }

  @ParameterizedTest
  @ValueSource(strings = {"manifest", "exists", "read", "list", "recheck"})
  void aProjectReportsOneAsAProblem(String method) {
    try (Project project = Project.builder(failingIn(method), APP).open()) {
      assertContains(project.problems().toString(), "IO_FAILURE", "worn out");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"isDirectory", "realPath"})
  void aProjectWhoseDirectoryCannotBeLookedUpIsRefused(String method) {
    assertFails(
        IO_FAILURE, () -> Project.builder(failingIn(method), APP).open().problems(), "worn out");
  }

  @Test
  void graalJsGivesOneFromReadACode() {
    // Building reads too, to find out whether the directory is a pack.
    AtomicBoolean isBuilt = new AtomicBoolean();
    Host host =
        new Failing(
            name -> {
              if (isBuilt.get() && name.equals("read")) throwUnchecked(checked);
            });
    try (GraalJs js = GraalJs.builder().host(host).directory(APP).build()) {
      isBuilt.set(true);
      assertFails(IO_FAILURE, () -> js.importModule("./lib/a.js"), "a.js", "worn out");
    }
  }
}
