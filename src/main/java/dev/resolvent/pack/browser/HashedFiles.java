package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.browser.LinkedUnit.Link;
import dev.resolvent.pack.browser.PackUnit.Role;
import dev.resolvent.pack.output.PackFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Gives each unit its path. Browsers apply no import map to a worker. So each worker gets a folder
 * that is named by the hash of all that it loads, in which every module lies right at its key.
 */
final class HashedFiles {
  private final UnitPaths layout;
  private final UnitGraph graph;
  private final Map<PackUnit, byte[]> digests = new HashMap<>();
  private final Map<String, PackFile> files = new TreeMap<>();

  /** The path of each unit that a page may ask for. */
  final Map<PackUnit, String> paths = new LinkedHashMap<>();

  HashedFiles(UnitPaths layout, UnitGraph graph, List<PackUnit> entries) {
    this.layout = layout;
    this.graph = graph;
    List<PackUnit> all = graph.all().stream().map(linked -> linked.unit).toList();
    for (PackUnit unit : graph.reach(all, (from, link) -> from.role() == Role.SHEET)) hash(unit);
    for (PackUnit unit : graph.reach(entries, (from, link) -> from.role() != Role.WORKER)) {
      paths.put(
          unit, unit.role() == Role.WORKER ? addWorker(unit) : add(layout.pathOf(unit), unit));
    }
  }

  private void hash(PackUnit unit) {
    for (Link link : graph.get(unit).links) {
      if (unit.role() == Role.SHEET && !digests.containsKey(link.target()))
        throw new ResolveException(
            INVALID_REQUEST,
            "Cannot pack "
                + unit.source()
                + ": its import of "
                + link.target().source()
                + " leads back to it");
    }
    byte[] digest = digestOf(graph.get(unit).contents);
    digests.put(unit, digest);
    layout.setHash(unit, HexFormat.of().formatHex(digest));
  }

  private String addWorker(PackUnit worker) {
    Map<String, PackUnit> members = new TreeMap<>();
    for (PackUnit unit : graph.reach(List.of(worker), (from, link) -> true)) {
      members.put(layout.keyOf(unit), unit);
      if (unit.role() != Role.SHEET) continue;
      for (Link link : graph.get(unit).links)
        members.put(layout.pathOf(link.target()), link.target());
    }
    StringBuilder list = new StringBuilder();
    members.forEach(
        (path, unit) -> list.append(path).append(' ').append(integrityOf(unit)).append('\n'));
    String hash = HexFormat.of().formatHex(digestOf(PackFile.text(list.toString())));
    String folder = "workers/" + UnitPaths.shortened(hash) + "/";
    members.forEach((path, unit) -> add(folder + path, unit));
    return folder + layout.keyOf(worker);
  }

  private String add(String path, PackUnit unit) {
    PackFile.Contents checked =
        out -> {
          if (!Arrays.equals(write(graph.get(unit).contents, out), digests.get(unit)))
            throw new ResolveException(IO_FAILURE, unit.source() + " changed while it was packed");
        };
    files.put(path, new PackFile(path, layout.ownerOf(unit.source()), checked));
    return path;
  }

  List<PackFile> files() {
    return new ArrayList<>(files.values());
  }

  String pathOf(PackUnit unit) {
    return requireNonNull(paths.get(unit));
  }

  String integrityOf(PackUnit unit) {
    return "sha384-" + Base64.getEncoder().encodeToString(requireNonNull(digests.get(unit)));
  }

  private static byte[] digestOf(PackFile.Contents contents) {
    try {
      return write(contents, OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException("A stream that keeps nothing has failed", e);
    }
  }

  private static byte[] write(PackFile.Contents contents, OutputStream out) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-384");
      contents.writeTo(new DigestOutputStream(out, digest));
      return digest.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This JVM has no SHA-384", e);
    }
  }
}
