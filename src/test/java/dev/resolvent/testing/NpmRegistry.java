package dev.resolvent.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** An npm registry on loopback, with packages that a test makes up. */
public final class NpmRegistry implements AutoCloseable {
  /** In place of a file's text, these make the entry a link to what follows. */
  public static final String SYMBOLIC_LINK = "-> ";

  public static final String HARD_LINK = "=> ";

  /** A version that has been published. */
  public record Published(String name, String version, String path, String integrity) {
    /** Its entry in a lockfile, with further members, which are written with single quotes. */
    public String entry(String more) {
      return "{'name': '%s', 'version': '%s', 'integrity': '%s'%s}"
          .formatted(name, version, integrity, more.isEmpty() ? "" : ", " + more);
    }

    public String entry() {
      return entry("");
    }
  }

  public final LoopbackServer server;
  private final Map<String, Map<String, JsonValue>> versions = new HashMap<>();
  private final Map<Published, byte[]> tarballs = new HashMap<>();

  public NpmRegistry() {
    this(new LoopbackServer());
  }

  public NpmRegistry(LoopbackServer server) {
    this.server = server;
  }

  public Url url() {
    return server.url("/");
  }

  /** JSON that is written with single quotes. */
  public static String json(String text) {
    return text.replace('\'', '"');
  }

  /** Publishes a package whose index.js exports its name and version, unless the files have one. */
  public Published publish(
      String name, String version, String moreOfManifest, String... pathsAndTexts) {
    String manifest =
        json(
            "{'name': '%s', 'version': '%s'%s}"
                .formatted(name, version, moreOfManifest.isEmpty() ? "" : ", " + moreOfManifest));
    List<String> entries =
        new ArrayList<>(
            List.of(
                "package/package.json",
                manifest,
                "package/index.js",
                "module.exports = '" + name + "@" + version + "'"));
    for (int i = 0; i < pathsAndTexts.length; i += 2)
      entries.addAll(List.of("package/" + pathsAndTexts[i], pathsAndTexts[i + 1]));
    return publish((JsonObject) JsonValue.parse(manifest), tarball(entries.toArray(String[]::new)));
  }

  public Published publish(String name, String version) {
    return publish(name, version, "");
  }

  /** Publishes any bytes as the tarball of a package. */
  public Published publish(JsonObject manifest, byte[] tarball) {
    String name = manifest.string("name");
    String version = manifest.string("version");
    Published published =
        new Published(name, version, pathOf(name, version), integrityOf("sha512", tarball));
    tarballs.put(published, tarball);
    server.on(published.path(), Served.reply(200, tarball));
    Map<String, JsonValue> listed = new HashMap<>(manifest.toMap());
    listed.put(
        "dist",
        JsonValue.of(
            Map.of(
                "tarball",
                server.url(published.path()).toString(),
                "integrity",
                published.integrity())));
    versions.computeIfAbsent(name, unused -> new HashMap<>()).put(version, JsonObject.of(listed));
    JsonValue document =
        JsonValue.of(
            Map.of(
                "name",
                name,
                "versions",
                versions.get(name),
                "dist-tags",
                Map.of("latest", version)));
    server.on(
        "/" + name.replace("/", "%2f"),
        Served.ok(document.toString(), "Content-Type: application/json"));
    return published;
  }

  public byte[] tarballOf(Published published) {
    return tarballs.get(published);
  }

  static String pathOf(String name, String version) {
    return "/" + name + "/-/" + name.substring(name.indexOf('/') + 1) + "-" + version + ".tgz";
  }

  public static String integrityOf(String algorithm, byte[] bytes) {
    try {
      byte[] hash = MessageDigest.getInstance(algorithm.replace("sha", "SHA-")).digest(bytes);
      return algorithm + "-" + Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** A gzipped tar archive with exactly these names. One that ends in a slash is a directory. */
  public static byte[] tarball(String... namesAndTexts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        String name = namesAndTexts[i];
        String text = namesAndTexts[i + 1];
        byte kind =
            text.startsWith(SYMBOLIC_LINK)
                ? TarConstants.LF_SYMLINK
                : text.startsWith(HARD_LINK)
                    ? TarConstants.LF_LINK
                    : name.endsWith("/") ? TarConstants.LF_DIR : TarConstants.LF_NORMAL;
        TarArchiveEntry entry = new TarArchiveEntry(name, kind, true);
        byte[] contents = kind == TarConstants.LF_NORMAL ? text.getBytes(UTF_8) : new byte[0];
        if (entry.isLink() || entry.isSymbolicLink())
          entry.setLinkName(text.substring(HARD_LINK.length()));
        entry.setSize(contents.length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(contents);
        tar.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
