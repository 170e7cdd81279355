package dev.resolvent.release;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.driver.Answer;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.subpath.SubpathException;
import dev.resolvent.url.InvalidUrlException;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the parts of the API promise that japicmp does not see. */
class ReleasedApiTest {
  private static ModuleDescriptor module(Path jarOrClasses) {
    return ModuleFinder.of(jarOrClasses).find("dev.resolvent").orElseThrow().descriptor();
  }

  private static Set<String> exported(ModuleDescriptor module) {
    return module.exports().stream()
        .map(ModuleDescriptor.Exports::source)
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("dev.resolvent.release.Release#all")
  void exportedPackagesStayExported(Release release) {
    Set<String> lost = new TreeSet<>(exported(module(release.file("resolvent.jar"))));
    lost.removeAll(exported(module(Path.of("target/classes"))));
    assertEquals(Set.of(), lost);
  }

  /** japicmp only sees the releases and the packages that the POM names. */
  @ParameterizedTest
  @MethodSource("dev.resolvent.release.Release#all")
  void theApiCheckCoversTheRelease(Release release) throws IOException {
    String pom = Files.readString(Path.of("pom.xml"));
    assertContains(pom, release + "/resolvent.jar", release + "/resolvent-conformance.jar");
    for (String name : exported(module(release.file("resolvent.jar"))))
      assertContains(pom, "<include>" + name + "</include>");
  }

  /** A new case would break a caller's exhaustive switch. */
  @ParameterizedTest
  @MethodSource("dev.resolvent.release.Release#all")
  void typesThatCallersSwitchOverKeepTheirCases(Release release) throws Exception {
    URL[] jar = {release.file("resolvent.jar").toUri().toURL()};
    try (URLClassLoader released = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      for (Class<?> type :
          List.of(
              Step.class,
              Format.class,
              ErrorCode.class,
              Done.Status.class,
              Answer.class,
              JsonValue.class,
              ScannedImport.Kind.class)) {
        // A type that is newer than the release has no cases to keep.
        if (released.getResource(type.getName().replace('.', '/') + ".class") == null) continue;
        assertEquals(cases(released.loadClass(type.getName())), cases(type), type.getName());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.resolvent.release.Release#all")
  void exceptionsKeepTheirSuperclasses(Release release) throws Exception {
    URL[] jar = {release.file("resolvent.jar").toUri().toURL()};
    try (URLClassLoader released = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      for (Class<?> type :
          List.of(
              ResolveException.class,
              JsonException.class,
              InvalidUrlException.class,
              SubpathException.class)) {
        assertEquals(
            released.loadClass(type.getName()).getSuperclass().getName(),
            type.getSuperclass().getName(),
            type.getName());
      }
    }
  }

  private static List<String> cases(Class<?> type) {
    return Stream.of(type.isEnum() ? type.getEnumConstants() : type.getPermittedSubclasses())
        .map(String::valueOf)
        .toList();
  }
}
