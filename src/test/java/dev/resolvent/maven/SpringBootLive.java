package dev.resolvent.maven;

import static dev.resolvent.testing.Errors.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.ChromiumTab;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.Processes.Finished;
import dev.resolvent.testing.SpringBootExample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example as a user would, with no Node.js, and uses its page. */
@NeedsSwc4j
class SpringBootLive {
  private static final String BASKET = "document.querySelector('output').textContent";

  @Test
  void oneJarRendersThePageAndABrowserHydratesIt(@TempDir Path scratch) throws Exception {
    try (SpringBootExample example = new SpringBootExample(scratch)) {
      assertFalse(
          Files.readString(example.directory.resolve("package-lock.json")).contains("resolved"));
      assertContains(example.build().out(), "BUILD SUCCESS");
      assertFalse(Files.exists(example.directory.resolve("node_modules")));

      assertContains(example.start(), "<h2>Yirgacheffe</h2>", "<script type=\"importmap\">");
      String searched = example.get("?q=choclate").body();
      assertTrue(
          searched.contains("<h2>Cerrado</h2>") && !searched.contains("<h2>Nyeri</h2>"), searched);
      assertFalse(example.get("?q=%22%3E%3Cimg%3E").body().contains("<img>"));
      for (String secret :
          List.of(
              "js/src/main/frontend/server.tsx", "package-lock.json", "assets/package-lock.json"))
        assertEquals(404, example.get(secret).statusCode(), secret);

      try (ChromiumTab tab = new ChromiumTab(Files.createDirectory(scratch.resolve("profile")))) {
        tab.open(example.page());
        // React marks each element that it has hydrated.
        tab.awaitTruth("Object.keys(document.querySelector('button') ?? {}).length > 0");
        assertEquals("The basket is empty", tab.evaluate(BASKET));
        tab.click("button");
        tab.awaitTruth(BASKET + " === '1 in the basket · $18.50'");
        tab.saveScreenshot(Path.of("target/spring-boot.png"));
        tab.click("input");
        tab.type("kenia");
        tab.awaitTruth("document.querySelector('h2').textContent === 'Nyeri'");
        assertEquals(List.of(), tab.errors());
      }

      Path source = example.directory.resolve("src/main/frontend/client.tsx");
      Files.writeString(source, Files.readString(source).replace("./Shop", "./Shpo"));
      Finished broken = example.build();
      assertEquals(1, broken.exitCode());
      assertContains(
          broken.out(),
          "[ERROR] " + source.toRealPath() + ":2:22: Cannot find './Shpo'. Did you mean './Shop'?");
    }
  }
}
