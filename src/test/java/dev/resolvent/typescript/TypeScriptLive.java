package dev.resolvent.typescript;

import dev.resolvent.testing.GeneratedCases;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares Resolvent with TypeScript itself. */
class TypeScriptLive {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "typescript.js, typescript, 30",
    "typescript.js, typescript6, 30",
    "typescript7.js, typescript7, 40"
  })
  void agreesOnGeneratedProjects(String script, String compiler, int projects) throws IOException {
    GeneratedCases.assertAgreement(script, compiler, projects, folder);
  }

  @Test
  void agreesWithVersion7OnRealPackages() throws IOException {
    GeneratedCases.assertAgreement("packages7.js", "typescript7", 8, folder);
  }

  @Test
  void choosesTheConfigThatTheLanguageServerDoes() throws IOException {
    GeneratedCases.assertAgreement("owners.js", "typescript6", 30, folder);
  }
}
