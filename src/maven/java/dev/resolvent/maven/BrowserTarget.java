package dev.resolvent.maven;

import dev.resolvent.pack.BrowserPack;
import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.List;

/** The element {@code <browser>}. */
public final class BrowserTarget extends ConfiguredPack {
  String base = "/assets/";
  String nodeEnv = "production";

  @Override
  String name() {
    return "browser";
  }

  @Override
  Path defaultOutput(Path classes, Path build) {
    return classes.resolve("META-INF/resources/assets");
  }

  @Override
  String options() {
    return List.of(base, nodeEnv).toString();
  }

  /** The project has the conditions already. */
  @Override
  PackResult write(Project project, String[] conditions, Path to) {
    return BrowserPack.of(project).base(base).nodeEnv(nodeEnv).writeTo(to);
  }
}
