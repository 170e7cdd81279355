package dev.resolvent.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.resolvent.host.DiskHost;
import dev.resolvent.url.Url;
import java.nio.file.Path;

/** Makes disk hosts for tests. */
public final class Disks {
  private Disks() {}

  /**
   * A host that has looked up enough names to list directories natively, where that is possible. So
   * a test that uses it takes that path on JDK 22 and later, and Java's own path on JDK 17.
   */
  public static DiskHost inUse() {
    DiskHost disk = DiskHost.create();
    Url elsewhere = Url.of(Path.of(System.getProperty("java.home"))).asDirectory();
    for (int i = 0; i < 300; i++) assertFalse(disk.exists(elsewhere.resolve("missing-" + i)));
    return disk;
  }
}
