package dev.resolvent.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.host.DiskHost;
import dev.resolvent.machine.Format;
import dev.resolvent.node.Node;
import dev.resolvent.testing.CountingHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A resolver looks for the package around a directory once, and still notices when it changes. */
class RememberedScopeTest {
  @TempDir Path directory;

  private final DiskHost disk = DiskHost.create();
  private final CountingHost counting = new CountingHost(disk);
  private final Resolver resolver = Resolver.of(Node.esm(), counting);
  private Url main;

  @BeforeEach
  void resolveOneImport() {
    Map<String, String> files = Map.of("package.json", "{}", "x/y/a.js", "", "x/y/b.js", "");
    main = Trees.write(directory, files).resolve("x/y/main.js");
    resolver.resolve("./a.js", main);
  }

  private Url writeNearerManifest(String text) throws IOException {
    return Url.of(Files.writeString(main.resolve("../package.json").toPath(), text));
  }

  @Test
  void aSecondImportAsksOnlyForItsFileAndTheRealPath() {
    assertEquals(2, counting.countDuring(() -> resolver.resolve("./b.js", main)));
  }

  @Test
  void aNewManifestReachesAResultThatOnlyRecalledTheScope() throws IOException {
    assertEquals(Format.UNDETERMINED, resolver.resolve("./b.js", main).format());
    disk.invalidate(writeNearerManifest("{\"type\": \"module\"}"));
    assertEquals(Format.MODULE, resolver.resolve("./b.js", main).format());
  }

  @Test
  void aFailureLooksAgainForTheManifestsThatTheScopeMissed() throws IOException {
    writeNearerManifest("{\"imports\": {\"#b\": \"./y/b.js\"}}");
    assertEquals(main.resolve("b.js"), resolver.resolve("#b", main).url());
  }
}
