package dev.resolvent.host.npm.store;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.host.disk.FileReading;
import dev.resolvent.host.npm.lock.LockedPackage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;

/**
 * What a Subresource Integrity string demands: one of the hashes under its strongest algorithm.
 *
 * @param algorithm such as "sha512"
 * @param hashes in hexadecimal, and so safe in a path
 */
record Integrity(String algorithm, List<String> hashes) {
  private static final List<String> STRONGEST_FIRST = List.of("sha512", "sha384", "sha256", "sha1");

  static Integrity of(LockedPackage locked) throws IOException {
    String written = requireNonNullElse(locked.integrity(), "");
    for (String algorithm : STRONGEST_FIRST) {
      List<String> hashes = new ArrayList<>();
      for (StringTokenizer words = new StringTokenizer(written); words.hasMoreTokens(); ) {
        String word = words.nextToken();
        if (word.startsWith(algorithm + "-"))
          hashes.add(hexOf(word.substring(algorithm.length() + 1)));
      }
      if (!hashes.isEmpty()) return new Integrity(algorithm, hashes);
    }
    throw new IOException(
        "its entry in the lockfile has no \"integrity\", so nothing could show that its tarball is the right one. "
            + "Delete the entry, run 'npm install --package-lock-only', and commit the result");
  }

  private static String hexOf(String base64) throws IOException {
    int options = base64.indexOf('?');
    try {
      byte[] hash = Base64.getDecoder().decode(options < 0 ? base64 : base64.substring(0, options));
      if (hash.length >= 20 && hash.length <= 64) return HexFormat.of().formatHex(hash);
    } catch (IllegalArgumentException notBase64) {
      // It is reported below, like one of a wrong length.
    }
    throw new IOException("its \"integrity\" in the lockfile is malformed");
  }

  /** The name of the cache's entry for a tarball with one of the hashes. */
  String keyOf(String hash) {
    return algorithm + "/" + hash;
  }

  /** Returns the hash that a file has, or throws if it has none of them. */
  String verify(Path tarball) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance(algorithm.replace("sha", "SHA-"));
    } catch (NoSuchAlgorithmException e) {
      throw new IOException("this JVM lacks " + algorithm, e);
    }
    try (InputStream in = FileReading.open(tarball)) {
      byte[] buffer = new byte[1 << 14];
      for (int count; (count = in.read(buffer)) > 0; ) digest.update(buffer, 0, count);
    }
    byte[] actual = digest.digest();
    String hex = HexFormat.of().formatHex(actual);
    if (hashes.contains(hex)) return hex;
    throw new IOException(
        "its tarball has the hash "
            + algorithm
            + "-"
            + Base64.getEncoder().encodeToString(actual)
            + ", which is not the \"integrity\" in the lockfile. Either the tarball or the lockfile has been changed");
  }
}
