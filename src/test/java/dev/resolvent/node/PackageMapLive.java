package dev.resolvent.node;

import dev.resolvent.testing.GeneratedCases;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares Resolvent with Node.js and with enhanced-resolve under generated package maps. */
class PackageMapLive {
  @Test
  void agreesOnGeneratedProjects(@TempDir Path folder) throws IOException {
    GeneratedCases.assertAgreement("package-map.js", "enhanced-resolve", 80, folder);
  }
}
