package dev.resolvent.pack;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bare.BundleEncoding;
import dev.resolvent.bare.BundleFormat;
import dev.resolvent.graph.BareGraph;
import dev.resolvent.graph.GraphModule;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.bundle.BundleStart;
import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.bundle.BundleGraphs;
import dev.resolvent.pack.bundle.BundleLayout;
import dev.resolvent.pack.bundle.BundleWriter;
import dev.resolvent.pack.bundle.BundledPackages;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.pack.output.PackWriter;
import dev.resolvent.pack.output.WrittenFile;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.project.rules.Remedy;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the bundle for Bare that bare-pack 2.2.1 writes, with no need for Node.js.
 *
 * <pre>{@code
 * BareRuntime phones = BareRuntime.create().forHosts("android-arm64", "ios-arm64").withLinkedAddons();
 * try (Project project = Project.builder(Path.of("backend")).entries("main.js").open()) {
 *   BarePack.of(project).runtime(phones).writeTo(Path.of("build/app.bundle"));
 * }
 * }</pre>
 *
 * <p>The project gives the entries and the files. The rules are always Bare's, as {@link #runtime}
 * sets them. Each call replaces what an earlier one set.
 */
public final class BarePack {
  private final Project project;
  private final Host host;
  private BareRuntime runtime;
  private @Nullable Url main;
  private Url base;
  private boolean offloadsAddons;
  private boolean offloadsAssets;
  private @Nullable BundleFormat format;
  private BundleEncoding encoding = BundleEncoding.UTF8;

  private BarePack(Project project) {
    this.project = project;
    this.host = project.host();
    this.base = project.directory();
    this.runtime = requireNonNullElseGet(project.internals().choices().bare(), BareRuntime::create);
  }

  /** Starts a bundle of all that a project's entries reach. The project must stay open. */
  public static BarePack of(Project project) {
    return new BarePack(requireNonNull(project, "project"));
  }

  /**
   * The hosts, the built-ins and the other rules. Unless set, they are those of the project if it
   * was opened for Bare, and otherwise those of Bare on this machine.
   */
  public BarePack runtime(BareRuntime runtime) {
    this.runtime = requireNonNull(runtime, "runtime");
    return this;
  }

  /**
   * The module that Bare runs, as a path from the project's directory. It is needed only if the
   * project has more than one entry.
   */
  public BarePack main(String path) {
    main = FilePaths.resolve(project.directory(), path);
    return this;
  }

  /**
   * The directory from which the bundle names its files, as a path from the project's directory;
   * that directory itself unless set.
   */
  public BarePack base(String path) {
    base = FilePaths.resolve(project.directory(), path).asDirectory();
    return this;
  }

  /** Writes the addons beside the bundle and not into it, since a system loads only real files. */
  public BarePack offloadAddons() {
    offloadsAddons = true;
    return this;
  }

  /** Writes the assets beside the bundle and not into it. */
  public BarePack offloadAssets() {
    offloadsAssets = true;
    return this;
  }

  /** The format; unless set, the one that ends the output's name, as in "app.bundle.mjs". */
  public BarePack format(BundleFormat format) {
    this.format = requireNonNull(format, "format");
    return this;
  }

  /** The encoding of a wrapper's string; UTF-8 unless set. */
  public BarePack encoding(BundleEncoding encoding) {
    this.encoding = requireNonNull(encoding, "encoding");
    return this;
  }

  /**
   * Writes the bundle. Beside it go the offloaded files, and the licences of all packages in one
   * file, whose name is the bundle's with ".LICENSE.txt" added. If it fails, an earlier output
   * stays as it was.
   *
   * @throws PackException if an import is broken
   * @throws ResolveException with {@code IO_FAILURE} if a file cannot be read or written, or if one
   *     that no pack has written is in the way; with {@code INVALID_REQUEST} if there is no main
   *     module, or if the encoding would damage a file
   */
  public PackResult writeTo(Path bundle) {
    Path directory = bundle.toAbsolutePath().getParent();
    if (directory == null || Files.isDirectory(bundle))
      throw usage("A bundle is one file, but " + bundle + " is a directory");
    String name = String.valueOf(bundle.getFileName());
    Url outputDirectory =
        DiskHost.of(directory.getFileSystem())
            .realPath(Url.of(directory.normalize()).asDirectory());
    BareGraph graph =
        BundleGraphs.find(runtime, host, entries(ProjectFiles.child(outputDirectory, name)));
    PackFindings findings = check(graph);
    if (!findings.errors().isEmpty()) throw new PackException(findings.errors());

    BundledPackages packages = new BundledPackages(graph.modules());
    BundleLayout layout =
        new BundleLayout(
            graph,
            host,
            packages,
            baseFor(graph.modules().entries().get(0)),
            new BundleLayout.Offload(offloadsAddons, offloadsAssets, outputDirectory));
    BundleWriter writer =
        new BundleWriter(
            layout, requireNonNullElse(format, BundleWriter.formatFor(name)), encoding);

    List<PackFile> files = new ArrayList<>(layout.offloaded());
    files.add(new PackFile(name, null, writer));
    packages.licences(host, name + ".LICENSE.txt").ifPresent(files::add);
    PackWriter.Recognizer earlier =
        file ->
            file.equals(directory.resolve(name))
                ? Files.size(file) == 0 || BundleStart.isAtStartOf(file)
                : BundledPackages.isListOfLicences(file);
    List<WrittenFile> written =
        new ArrayList<>(PackWriter.toSharedDirectory(files, directory, name, earlier));
    written.removeIf(each -> each.file().path().equals(name));
    written.addAll(writer.written());
    return new PackResult(bundle, written, findings.warnings());
  }

  /**
   * The main module comes first. A directory of sources may hold an earlier wrapper, which is none.
   */
  private List<Url> entries(Url output) {
    List<Url> entries = new ArrayList<>(project.sourceFiles());
    if (entries.size() > 1) entries.remove(output);
    Url first = main;
    if (first == null) {
      if (entries.size() == 1) return entries;
      throw usage(
          "A bundle has one main module, but the project has "
              + entries.size()
              + " entries. Name it with main(path).");
    }
    if (first.isDirectory() || !HostFailures.asking(first, () -> host.exists(first)))
      throw usage("A bundle's main module must be a file, but " + nameOf(first) + " is none");
    entries.remove(realPath(first));
    entries.add(0, first);
    return entries;
  }

  /** A base that is named by way of a link is above the entry only once the link is followed. */
  private Url baseFor(Url entry) {
    if (!HostFailures.asking(base, () -> host.isDirectory(base, true)))
      throw usage("A bundle's base must be a directory, but " + nameOf(base) + " is none");
    return entry.isWithin(base) ? base : realPath(base);
  }

  private Url realPath(Url url) {
    return HostFailures.asking(url, () -> host.realPath(url));
  }

  private PackFindings check(BareGraph graph) {
    PackFindings findings = new PackFindings(project, Remedy.HOST);
    for (GraphModule module : graph.modules().modules()) {
      if (module.error().isPresent()) throw module.error().get();
      for (ImportEdge edge : module.edges()) {
        if (edge.error().isPresent()) findings.addBroken(edge, true);
      }
      if (!module.computedImports().isEmpty())
        findings.warn(
            module.url(),
            module.computedImports().get(0).line(),
            "This import is computed. Name what it loads as a further entry, if nothing else imports that.");
    }
    return findings;
  }

  private String nameOf(Url file) {
    return Text.printable(new PathNames(project.directory()).of(file));
  }

  private static ResolveException usage(String message) {
    return new ResolveException(INVALID_REQUEST, message);
  }
}
