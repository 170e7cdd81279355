package dev.resolvent.graaljs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Installs;
import dev.resolvent.testing.NeedsSwc4j;
import dev.resolvent.testing.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Packs what npm, pnpm and Yarn have installed, and runs the jars. The last two install a workspace
 * from folders, so they need no registry.
 */
@NeedsSwc4j
class PackedInstallsLive {
  private static final String WORKSPACE =
      """
      --- package.json
      {"private": true, "workspaces": ["app", "ui"], "resolutions": {"scheduler": "file:NPM/scheduler"}}
      --- pnpm-workspace.yaml
      packages: [app, ui]
      --- yarn.lock
      --- app/package.json
      {"name": "app", "dependencies": {"ui": "workspace:*", "edition": "file:../edition1",
        "react": "file:NPM/react", "react-dom": "file:NPM/react-dom", "@jspm/core": "file:NPM/@jspm/core"}}
      --- app/tsconfig.json
      {"compilerOptions": {"jsx": "react-jsx", "paths": {"@/*": ["./src/*"]}}}
      --- app/src/page.tsx
      import { renderToString } from 'react-dom/server';
      import { Counter } from 'ui';
      import edition from 'edition';
      import { title } from '@/title';
      export default renderToString(<main title={title}><Counter start={edition} /></main>);
      --- app/src/title.ts
      export const title: string = Buffer.from('SGk=', 'base64').toString();
      --- ui/package.json
      {"name": "ui", "exports": "./counter.tsx", "peerDependencies": {"react": "*"},
        "devDependencies": {"react": "file:NPM/react"}, "dependencies": {"edition": "file:../edition2"}}
      --- ui/counter.tsx
      import { useState } from 'react';
      import edition from 'edition';
      export const Counter = ({ start }: { start: number }) => <b>{`${useState(start)[0]} of ${edition}`}</b>;
      --- edition1/package.json
      {"name": "edition", "version": "1.0.0"}
      --- edition1/index.js
      module.exports = 1;
      --- edition2/package.json
      {"name": "edition", "version": "2.0.0"}
      --- edition2/index.js
      module.exports = 2;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.resolvent.graaljs.JobsLive#jobs")
  void aJobGivesFromItsJarWhatItGivesInItsProject(String job) {
    Path project = Installs.project("graaljs");
    Path jar = folder.resolve("job.jar");
    Packs.write(project, job, jar, options -> options);
    try (GraalJs js = GraalJs.open(project)) {
      assertEquals(
          js.importModule(job).getMember("default").asString(), Packs.defaultExport(jar, job));
    }
  }

  @Test
  void aComponentRendersFromPnpmsInstall() throws IOException {
    install(
        Map.of(),
        "pnpm/bin/pnpm.cjs",
        "--offline",
        "--ignore-scripts",
        "--no-frozen-lockfile",
        "--config.update-notifier=false",
        "--store-dir=" + folder.resolve("store"));
    assertRenders();
  }

  @Test
  void aComponentRendersFromYarnsInstall() throws IOException {
    install(
        Map.of(
            "YARN_ENABLE_NETWORK", "0",
            "YARN_ENABLE_TELEMETRY", "0",
            "YARN_ENABLE_SCRIPTS", "0",
            "YARN_ENABLE_IMMUTABLE_INSTALLS", "0",
            "YARN_GLOBAL_FOLDER", folder.resolve("store").toString()),
        "@yarnpkg/cli-dist/bin/yarn.js");
    assertRenders();
  }

  private void install(Map<String, String> environment, String installer, String... flags) {
    String npm = Installs.project("graaljs").resolve("node_modules").toString();
    Path workspace =
        Project.write(folder.resolve("workspace"), WORKSPACE.replace("file:NPM", "file:" + npm));
    Path script = Installs.project("references").resolve("node_modules/" + installer);
    List<String> command = new ArrayList<>(List.of(Installs.node(), script.toString(), "install"));
    command.addAll(List.of(flags));
    ProcessBuilder process = new ProcessBuilder(command).directory(workspace.toFile());
    process.environment().putAll(environment);
    Processes.Finished finished = Processes.run(process);
    assertEquals(0, finished.exitCode(), finished.out() + finished.err());
  }

  private void assertRenders() throws IOException {
    Path jar = folder.resolve("app.jar");
    Packs.write(folder.resolve("workspace/app"), "src/page.tsx", jar, options -> options);
    assertEquals(
        "<main title=\"Hi\"><b>1 of 2</b></main>", Packs.defaultExport(jar, "src/page.tsx"));
    List<String> files = Packs.filesIn(jar);
    assertTrue(files.contains("node_modules/react/LICENSE"), files.toString());
    assertEquals(List.of(), files.stream().filter(name -> name.matches("(.*/)?\\..*")).toList());
  }
}
