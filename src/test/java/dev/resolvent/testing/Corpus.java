package dev.resolvent.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.DiskHost;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.node.Node;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The imports and manifests of the packages that an npm project has installed. */
public record Corpus(Url root, List<Import> imports, List<Path> manifests) {
  private static final Pattern IMPORT =
      Pattern.compile("(require\\(|from ?|import ?\\(?)[\"']([\\w@#./-]+)[\"']");

  public record Import(boolean isRequire, String specifier, Url parent) {
    /** The form in which the scripts of src/test/npm/references read it. */
    public String row() {
      return String.join(
          "\t", isRequire ? "require" : "import", specifier, parent.toPath().toString());
    }
  }

  /** A module that imports each of the project's dependencies that can be imported by its name. */
  public String entry() throws IOException {
    Manifest manifest = Manifest.parse(Files.readAllBytes(root.resolve("package.json").toPath()));
    return ((JsonObject) manifest.get("dependencies"))
        .toMap().keySet().stream()
            .filter(this::isImportable)
            .map(name -> "import '" + name + "';\n")
            .collect(Collectors.joining());
  }

  private boolean isImportable(String name) {
    return Resolver.of(Node.esm(), DiskHost.create()).trace(name, root).resolution().isPresent();
  }

  /** The project that the variable PROJECT names, or else src/test/npm/corpus. */
  public static Corpus load() throws IOException {
    String named = System.getenv("PROJECT");
    Path project = named == null ? Installs.project("corpus") : Path.of(named).toRealPath();
    Set<Import> imports = new LinkedHashSet<>();
    List<Path> files;
    try (Stream<Path> walk = Files.walk(project.resolve("node_modules"))) {
      files = walk.filter(Files::isRegularFile).sorted().toList();
    }
    for (Path file : files) {
      if (!file.toString().matches(".*\\.[cm]?js")) continue;
      Url parent = Url.of(file);
      for (Matcher found = IMPORT.matcher(Files.readString(file, ISO_8859_1)); found.find(); ) {
        imports.add(new Import(found.group(1).startsWith("require"), found.group(2), parent));
      }
    }
    return new Corpus(
        Url.of(project).asDirectory(),
        List.copyOf(imports),
        files.stream().filter(file -> file.endsWith("package.json")).toList());
  }
}
