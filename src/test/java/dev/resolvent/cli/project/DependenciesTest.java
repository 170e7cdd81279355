package dev.resolvent.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.host.Host;
import dev.resolvent.host.PnpHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DependenciesTest {
  @Test
  void underPlugAndPlayARequiredPackageNeedsNoNodeModules() {
    Host files =
        Trees.app(
            "package.json",
            "{\"dependencies\":{\"a\":\"1\"},\"optionalDependencies\":{\"b\":\"1\"}}");
    Url importer = Url.parse("file:///app/m.js");
    assertFalse(new Dependencies(files, importer).isInstalled("a"));
    Dependencies yarn = new Dependencies(PnpHost.of(files), importer);
    assertEquals(List.of("a"), Stream.of("a", "b", "c").filter(yarn::isInstalled).toList());
  }
}
