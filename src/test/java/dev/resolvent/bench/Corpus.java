package dev.resolvent.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.Manifest;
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

/** The imports and manifests of the npm project that the variable PROJECT names. */
record Corpus(Url root, List<Import> imports, List<Path> manifests) {
  private static final Pattern IMPORT =
      Pattern.compile("(require\\(|from ?|import ?\\(?)[\"']([\\w@#./-]+)[\"']");

  record Import(boolean isRequire, String specifier, Url parent) {}

  /** A module that imports each of the project's dependencies. */
  String entry() throws IOException {
    Manifest manifest = Manifest.parse(Files.readAllBytes(root.resolve("package.json").toPath()));
    return ((JsonObject) manifest.get("dependencies"))
        .toMap().keySet().stream()
            .map(name -> "import '" + name + "';\n")
            .collect(Collectors.joining());
  }

  static Corpus load() throws IOException {
    Path project = Path.of(requireNonNull(System.getenv("PROJECT"), "Run .ci/bench")).toRealPath();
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
