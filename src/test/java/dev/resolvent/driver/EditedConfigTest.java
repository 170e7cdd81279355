package dev.resolvent.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.host.DiskHost;
import dev.resolvent.testing.Trees;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditedConfigTest {
  @Test
  void aNewFileIsFoundAtOnceButAnEditOnlyAfterInvalidation(@TempDir Path folder)
      throws IOException {
    Url app = Trees.write(folder, "tsconfig.json", "{}", "main.ts", "", "lib/a.ts", "");
    Url main = app.resolve("main.ts");
    DiskHost disk = DiskHost.create();
    Resolver resolver = Resolver.of(TypeScript.builder().nearestTsconfig().build(), disk);
    assertEquals(Optional.empty(), resolver.tryResolve("./b", main));
    assertEquals(Optional.empty(), resolver.tryResolve("~/a", main));

    Trees.write(
        folder,
        "b.ts",
        "",
        "tsconfig.json",
        "{\"compilerOptions\": {\"paths\": {\"~/*\": [\"./lib/*\"]}}}");
    assertEquals(app.resolve("b.ts"), resolver.resolve("./b", main).url());
    assertEquals(Optional.empty(), resolver.tryResolve("~/a", main));

    disk.invalidate(app.resolve("tsconfig.json"));
    assertEquals(app.resolve("lib/a.ts"), resolver.resolve("~/a", main).url());
  }
}
