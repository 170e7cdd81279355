package dev.resolvent.bench;

import dev.resolvent.host.DiskHost;
import dev.resolvent.testing.Corpus;
import dev.resolvent.testing.Trees;
import dev.resolvent.typescript.TypeScript;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Times what must cost little more than a plain pass: failures, changes, aliases and references.
 */
final class Overheads {
  private Overheads() {}

  /** Every tenth import gets a name that nothing has. */
  static void failures(Workload workload) {
    List<Corpus.Import> imports = new ArrayList<>(workload.imports());
    for (int i = 0; i < imports.size(); i += 10) {
      Corpus.Import item = imports.get(i);
      String missing = item.specifier().startsWith(".") ? "./missing-" + i + ".js" : "missing-" + i;
      imports.set(i, new Corpus.Import(item.isRequire(), missing, item.parent()));
    }
    Workload failing = new Workload(workload.rules(), workload.hosts(), imports);
    double[] times = Measure.medians(workload::filled, () -> failing.runAll(failing.fresh()));
    System.out.printf("A tenth of the imports failing: %.2fx the time%n", times[1] / times[0]);
  }

  static void changes(Workload workload, Corpus corpus) {
    DiskHost disk = DiskHost.create();
    Workload.Resolvers warm =
        new Workload(workload.rules(), () -> disk, workload.imports()).filled();
    List<Url> readmes =
        corpus.manifests().stream().map(file -> Url.of(file).resolve("README.md")).toList();
    double[] times =
        Measure.medians(
            workload::filled,
            () -> {
              disk.invalidate(readmes.get(0));
              workload.runAll(warm);
            },
            () -> {
              for (int i = 0; i < 1_000; i++) disk.invalidate(readmes.get(i % readmes.size()));
              workload.runAll(warm);
            });
    System.out.printf(
        "A pass after an unrelated change: %.3fx a cold one; with 1,000 of them: %.3fx%n",
        times[1] / times[0], times[2] / times[0]);
  }

  static void aliases(Workload workload) {
    double[] times =
        Measure.medians(withAliases(workload, 10)::filled, withAliases(workload, 1_000)::filled);
    System.out.printf("1,000 aliases: %.2fx the time of ten%n", times[1] / times[0]);
  }

  private static Workload withAliases(Workload workload, int count) {
    Map<String, String> aliases = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) aliases.put("@app/part" + i, "/app/part" + i);
    return new Workload(
        isRequire -> Workload.bundler(isRequire).alias(aliases).build(),
        workload.hosts(),
        workload.imports());
  }

  static void references() {
    double[] times = Measure.medians(workspace(1)::filled, workspace(500)::filled);
    System.out.printf("500 referenced projects: %.2fx the time of one%n", times[1] / times[0]);
  }

  /** The last project of a solution makes 20,000 different imports, from 100 files. */
  private static Workload workspace(int projects) {
    Map<String, String> files = new HashMap<>();
    StringJoiner references = new StringJoiner(",", "{\"files\": [], \"references\": [", "]}");
    for (int i = 0; i < projects; i++) {
      files.put("tsconfig." + i + ".json", "{\"include\": [\"p" + i + "\"]}");
      references.add("{\"path\": \"./tsconfig." + i + ".json\"}");
    }
    files.put("tsconfig.json", references.toString());
    String last = "p" + (projects - 1) + "/";
    for (int i = 0; i < 200; i++) files.put(last + i + ".ts", "");
    Url root = Trees.write(Targets.SCRATCH.resolve("workspace" + projects), files);
    List<Corpus.Import> imports = new ArrayList<>();
    for (int from = 0; from < 100; from++) {
      Url parent = root.resolve(last + from + ".ts");
      for (int to = 0; to < 200; to++) imports.add(new Corpus.Import(false, "./" + to, parent));
    }
    return new Workload(
        isRequire -> TypeScript.builder().owningTsconfig().build(), DiskHost::create, imports);
  }
}
