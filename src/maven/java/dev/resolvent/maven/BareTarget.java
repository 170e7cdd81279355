package dev.resolvent.maven;

import static java.util.Objects.requireNonNull;

import dev.resolvent.bare.Bare;
import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bare.BundleEncoding;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.BarePack;
import dev.resolvent.pack.PackResult;
import dev.resolvent.project.Project;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The element {@code <bare>}. Its first entry is the main module. */
public final class BareTarget extends ConfiguredPack {
  List<String> hosts = List.of();
  List<String> builtins = List.of();
  List<String> defer = List.of();
  boolean linked;
  boolean offload;
  String base = ".";
  String encoding = BundleEncoding.UTF8.toString();

  @Override
  String name() {
    return "bare";
  }

  @Override
  Path defaultOutput(Path classes, Path build) {
    return build.resolve("bare/app.bundle");
  }

  @Override
  String options() {
    return Arrays.asList(hosts, builtins, defer, linked, offload, base, encoding).toString();
  }

  @Override
  Path extentOf(Path output) {
    return offload ? requireNonNull(output.getParent()) : output;
  }

  /** Bare's conditions follow from its hosts. */
  @Override
  PackResult write(Project project, String[] conditions, Path to) {
    Bare modules =
        BareRuntime.moduleRules()
            .builtins(builtins.toArray(new String[0]))
            .defer(defer.toArray(new String[0]))
            .build();
    BareRuntime runtime = BareRuntime.of(modules);
    if (!hosts.isEmpty()) runtime = runtime.forHosts(hosts.toArray(new String[0]));
    BarePack pack =
        BarePack.of(project)
            .runtime(linked ? runtime.withLinkedAddons() : runtime)
            .main(entries.get(0))
            .base(base)
            .encoding(encoding());
    return (offload ? pack.offloadAddons().offloadAssets() : pack).writeTo(to);
  }

  private BundleEncoding encoding() {
    for (BundleEncoding each : BundleEncoding.values()) {
      if (each.toString().equals(encoding)) return each;
    }
    throw new IllegalArgumentException(
        "<encoding> takes one of "
            + Arrays.toString(BundleEncoding.values())
            + ", not "
            + Text.quoted(encoding));
  }
}
