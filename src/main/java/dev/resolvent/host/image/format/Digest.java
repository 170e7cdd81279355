package dev.resolvent.host.image.format;

import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name that content has by its hash. One that {@link #parse} made is safe in a path or a URL.
 *
 * @param algorithm "sha256" or "sha512"
 * @param hex the hash
 */
public record Digest(String algorithm, String hex) {
  private static final Pattern FORM = Pattern.compile("sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128}");

  public static @Nullable Digest tryParse(String text) {
    return FORM.matcher(text).matches()
        ? new Digest(text.substring(0, 6), text.substring(7))
        : null;
  }

  public static Digest parse(String text) throws IOException {
    Digest digest = tryParse(text);
    if (digest == null) throw new IOException(Text.quoted(text) + " is no sha256 or sha512 digest");
    return digest;
  }

  public static Digest of(byte[] bytes) {
    return new Digest("sha256", HexFormat.of().formatHex(hash("sha256").digest(bytes)));
  }

  private static MessageDigest hash(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm.replace("sha", "SHA-"));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This JVM lacks " + algorithm, e);
    }
  }

  public MessageDigest newHash() {
    return hash(algorithm);
  }

  /** Throws unless what {@code hash} was fed has this digest. */
  public void verify(MessageDigest hash) throws IOException {
    String actual = HexFormat.of().formatHex(hash.digest());
    if (!actual.equals(hex)) {
      throw new IOException(
          "its content has the digest " + algorithm + ":" + actual + ", not " + this);
    }
  }

  public void verify(byte[] bytes) throws IOException {
    MessageDigest hash = newHash();
    hash.update(bytes);
    verify(hash);
  }

  public void verify(Blob blob) throws IOException {
    verify(hashOf(blob));
  }

  public boolean isOf(Blob blob) throws IOException {
    return HexFormat.of().formatHex(hashOf(blob).digest()).equals(hex);
  }

  private MessageDigest hashOf(Blob blob) throws IOException {
    MessageDigest hash = newHash();
    try (InputStream in = new DigestInputStream(blob.open(), hash)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return hash;
  }

  /** Where an OCI layout keeps the content. */
  public String path() {
    return "blobs/" + algorithm + "/" + hex;
  }

  @Override
  public String toString() {
    return algorithm + ":" + hex;
  }
}
