package dev.resolvent.pack.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ModuleGraph;
import dev.resolvent.host.Host;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.output.Licences;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The packages that a bundle has files of, and their licences. */
public final class BundledPackages {
  private static final String FIRST_LINE = "The licences of the packages in a bundle for Bare.\n";

  private final ModuleGraph graph;
  private final Map<Url, GraphPackage> byDirectory = new HashMap<>();

  public BundledPackages(ModuleGraph graph) {
    this.graph = graph;
    for (GraphModule module : graph.modules())
      module.owner().ifPresent(owner -> byDirectory.put(owner.directory(), owner));
  }

  /** The graph does not list the manifests that nothing imports. */
  @Nullable GraphPackage ownerOf(Url file) {
    Optional<GraphModule> module = graph.module(file);
    if (module.isPresent()) return module.get().owner().orElse(null);
    for (Url above = file.directory(); above != null; above = above.parent()) {
      GraphPackage owner = byDirectory.get(above);
      if (owner != null) return owner;
    }
    return null;
  }

  /**
   * One file with every package's licences and notices; empty if there are none. They cannot go
   * into the bundle, which would then not be bare-pack's.
   */
  public Optional<PackFile> licences(Host host, String path) {
    List<GraphPackage> packages = new ArrayList<>(byDirectory.values());
    packages.sort(
        Comparator.comparing(GraphPackage::toString)
            .thenComparing(each -> each.directory().toString()));
    List<PackFile.Contents> texts = new ArrayList<>();
    for (GraphPackage each : packages) {
      for (Url file : Licences.in(host, each.directory())) {
        String heading = Text.printable(each + ": " + PercentEncoding.decode(file.name()));
        texts.add(
            out -> {
              out.write(("\n===== " + heading + " =====\n\n").getBytes(UTF_8));
              PackFile.copyOf(host, file).writeTo(out);
            });
      }
    }
    if (texts.isEmpty()) return Optional.empty();
    return Optional.of(
        new PackFile(
            path,
            null,
            out -> {
              out.write(FIRST_LINE.getBytes(UTF_8));
              for (PackFile.Contents text : texts) text.writeTo(out);
            }));
  }

  /** Whether a file is one that {@link #licences} has made. */
  public static boolean isListOfLicences(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return FIRST_LINE.equals(new String(in.readNBytes(FIRST_LINE.length()), UTF_8));
    }
  }
}
