package dev.resolvent.pnp;

import dev.resolvent.testing.GeneratedCases;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares Resolvent with Yarn's loaders, and with the tools that run under them. */
class PlugAndPlayLive {
  @Test
  void agreesOnProjectsThatYarnInstalls(@TempDir Path folder) throws IOException {
    GeneratedCases.assertAgreement("pnp.js", "@yarnpkg/cli-dist", 4, folder);
  }
}
