package dev.resolvent.release;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameStartingWith;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package imports only from the rows above its own. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("url"),
          List.of("manifest"),
          List.of("machine"),
          List.of("subpath", "importmap", "scan"),
          List.of("bare", "node", "typescript", "jspm", "jk", "compose", "bundler", "style", "pnp"),
          List.of("host"),
          List.of("driver"),
          List.of("graph"),
          List.of("project"),
          List.of("pack"),
          List.of("batch"),
          List.of("graaljs", "conformance", "cli", "maven"));

  private static final int ROWS_WITHOUT_IO = 5;
  private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

  private static String[] patterns(List<List<String>> rows) {
    return rows.stream()
        .flatMap(List::stream)
        .map(name -> "dev.resolvent." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void packagesImportOnlyFromRowsAbove() {
    for (int row = 0; row < ROWS.size(); row++) {
      for (String name : ROWS.get(row)) {
        List<String> others =
            new ArrayList<>(ROWS.subList(row, ROWS.size()).stream().flatMap(List::stream).toList());
        others.remove(name);
        // A later set of rules may build on an earlier one.
        if (name.equals("style")) others.remove("bundler");
        if (name.equals("jspm")) others.remove("node");
        if (name.equals("bundler")) others.removeAll(List.of("node", "typescript"));
        noClasses()
            .that()
            .resideInAPackage("dev.resolvent." + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(patterns(List.of(others)))
            .allowEmptyShould(true)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void everyPackageHasARow() {
    noClasses()
        .that()
        .doNotHaveSimpleName("module-info")
        .should()
        .resideOutsideOfPackages(patterns(ROWS))
        .check(PRODUCT);
  }

  @Test
  void theCoreTouchesNoFilesSocketsClocksOrThreads() {
    String forbidden =
        "java\\.io\\.(File.*|RandomAccessFile|Console)|java\\.nio\\.file\\.Files|java\\.nio\\.channels\\..*"
            + "|java\\.net\\.(?!IDN|URI).*|java\\.time\\.(?!Duration).*|java\\.util\\.(Date|Timer)"
            + "|java\\.lang\\.(Thread.*|Process.*|Runtime)|java\\.util\\.concurrent\\.(.*Executor.*|.*Future|ForkJoin.*)";
    noClasses()
        .that()
        .resideInAnyPackage(patterns(ROWS.subList(0, ROWS_WITHOUT_IO)))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(forbidden)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Path.class, "toUri")
        .orShould()
        .callMethod(Path.class, "toRealPath", LinkOption[].class)
        .check(PRODUCT);
  }

  /** These return a short list, or null, where the system has failed. */
  @Test
  void noDirectoryIsListedThroughFile() {
    noClasses()
        .should()
        .callMethodWhere(
            target(owner(equivalentTo(File.class))).and(target(nameStartingWith("list"))))
        .check(PRODUCT);
  }

  @Test
  void noPackagesImportEachOtherInACircle() {
    slices().matching("dev.resolvent.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theTopOfHostHoldsOnlyWhatIsExported() {
    assertEquals(
        List.of(),
        topLevelClasses()
            .filter(type -> type.getPackageName().equals("dev.resolvent.host"))
            .filter(type -> !Modifier.isPublic(type.reflect().getModifiers()))
            .toList());
  }

  @Test
  void noClassNameOccursTwice() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        topLevelClasses().map(JavaClass::getSimpleName).filter(name -> !seen.add(name)).toList());
  }

  private static Stream<JavaClass> topLevelClasses() {
    return PRODUCT.stream()
        .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("-info"));
  }

  @Test
  void theTableOfSharedDirectoriesIsTheOnlyStaticState() throws IllegalAccessException {
    List<String> changeable = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (type.getName().endsWith("-info")) continue;
      for (Field field : type.reflect().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) continue;
        field.setAccessible(true);
        if (!Modifier.isFinal(field.getModifiers()) || canChange(field.get(null))) {
          changeable.add(type.getSimpleName() + "." + field.getName());
        }
      }
    }
    assertEquals(List.of("SharedDirectories.TABLE"), changeable);
  }

  /** Whether a value is an array, a collection that takes changes, or a holder for a value. */
  private static boolean canChange(Object value) {
    if (value == null) return false;
    String type = value.getClass().getName();
    if (value instanceof Collection || value instanceof Map)
      return !type.startsWith("java.util.ImmutableCollections");
    return value.getClass().isArray()
        || type.matches(
            "java\\.util\\.(concurrent\\..*|BitSet)|java\\.lang\\.(ThreadLocal.*|StringBu.*)|.*Cache");
  }
}
