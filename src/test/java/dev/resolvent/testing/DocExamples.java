package dev.resolvent.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Compiles and runs the Java blocks of the README and the manual.
 *
 * <p>A block is a list of statements. It is compiled with the imports that it shows and those of
 * the earlier blocks on its page, and with no others. Each comment {@code // => text} must end a
 * line of what it prints, in order. A block after the line {@code <!-- live -->} needs an npm
 * install, and runs in the live tests.
 */
public final class DocExamples {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(<!-- live -->\\s*)?^```java\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern EXPECTED = Pattern.compile("// => (?:\\.\\.\\.)?(.*)");

  private DocExamples() {}

  private record Example(String name, List<String> imports, String code, boolean isLive) {}

  public static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Path.of("spec"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              manual.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<Example> all() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      List<String> imports = new ArrayList<>();
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        long line = text.substring(0, block.start(2)).lines().count();
        Map<Boolean, List<String>> isImport =
            block
                .group(2)
                .lines()
                .collect(Collectors.partitioningBy(each -> each.startsWith("import ")));
        imports.addAll(isImport.get(true));
        String code = String.join("\n", isImport.get(false));
        examples.add(
            new Example(page + ":" + line, List.copyOf(imports), code, block.group(1) != null));
      }
    }
    return examples;
  }

  /**
   * A test for each block that is live, or for each that is not. They compile in {@code scratch}.
   */
  public static Stream<DynamicTest> tests(boolean live, Path scratch) throws IOException {
    List<Example> examples = all().stream().filter(example -> example.isLive() == live).toList();
    assertFalse(examples.isEmpty());
    return examples.stream()
        .map(
            example ->
                dynamicTest(
                    example.name(),
                    () -> check(example, Files.createTempDirectory(scratch, "example"))));
  }

  private static void check(Example example, Path scratch) throws Throwable {
    if (example.code().contains("spec/examples/typed"))
      NeedsSwc4j.Condition.whyUnmet().ifPresent(Assumptions::abort);
    Path source = Files.writeString(scratch.resolve("Example.java"), program(example));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertEquals(0, status, () -> errors.toString(UTF_8));

    String printed = run(scratch);
    Iterator<String> lines = printed.lines().iterator();
    for (Matcher expected = EXPECTED.matcher(example.code()); expected.find(); ) {
      boolean seen = false;
      while (!seen && lines.hasNext()) seen = lines.next().endsWith(expected.group(1).trim());
      assertTrue(
          seen, example.name() + " does not print " + expected.group(1) + " in:\n" + printed);
    }
  }

  private static String program(Example example) {
    return String.join("\n", example.imports())
        + "\npublic class Example { public static void run() throws Exception {\n"
        + example.code()
        + "\n}}";
  }

  private static String run(Path classes) throws Throwable {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {classes.toUri().toURL()}, DocExamples.class.getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass("Example").getMethod("run").invoke(null);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }
}
