package dev.resolvent.bundler;

import dev.resolvent.testing.GeneratedCases;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares Resolvent with enhanced-resolve on generated projects and options. */
class BundlerLive {
  @Test
  void agreesOnGeneratedProjects(@TempDir Path folder) throws IOException {
    GeneratedCases.assertAgreement("bundler.js", "enhanced-resolve", 40, folder);
  }

  @Test
  void agreesOnGeneratedTsconfigs(@TempDir Path folder) throws IOException {
    GeneratedCases.assertAgreement("bundler-tsconfig.js", "enhanced-resolve", 100, folder);
  }
}
