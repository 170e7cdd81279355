package dev.resolvent.pack.bundle;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.bare.BundleEncoding;
import dev.resolvent.bare.BundleFormat;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.WrittenFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the bytes of a bundle. Its header comes first and holds a hash in which each file's size
 * comes before its bytes. So that no file is ever in the heap, each is read three times: for its
 * size, for the hash, and for the bundle.
 */
public final class BundleWriter implements PackFile.Contents {
  /** bare-pack gives every file this mode, which is rw-r--r--. */
  private static final short MODE = 0644;

  /** The hash has 32 bits for a size. */
  private static final long MOST_BYTES = 0xFFFF_FFFFL;

  private final BundleLayout layout;
  private final BundleFormat format;
  private final BundleEncoding encoding;
  private final List<WrittenFile> written = new ArrayList<>();

  public BundleWriter(BundleLayout layout, BundleFormat format, BundleEncoding encoding) {
    this.layout = layout;
    this.format = format;
    this.encoding = encoding;
  }

  /** The format that bare-pack chooses for a file's name, such as "app.bundle.mjs". */
  public static BundleFormat formatFor(String name) {
    if (name.endsWith(".bundle.js")) return BundleFormat.BUNDLE_CJS;
    for (BundleFormat format : BundleFormat.values()) {
      if (name.endsWith("." + format)) return format;
    }
    return BundleFormat.BUNDLE;
  }

  /** The files in the bundle, once it is written. */
  public List<WrittenFile> written() {
    return written;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    if (format == BundleFormat.BUNDLE) {
      writeBundle(out);
    } else {
      WrappingStream wrapper = new WrappingStream(out, format, encoding);
      writeBundle(wrapper);
      wrapper.finish();
    }
  }

  private void writeBundle(OutputStream out) throws IOException {
    List<Measured> files = new ArrayList<>();
    for (PackFile file : layout.embedded()) files.add(measure(file));
    String header = "\n" + Stringify.value(header(files), new StringBuilder()) + "\n";
    Measured start =
        measure(
            new PackFile(
                "its header", null, PackFile.text(header.getBytes(UTF_8).length + header)));
    start.copyTo(out);
    written.clear();
    for (Measured each : files) {
      each.copyTo(out);
      // The pack's record lists the bundle as a whole, so its files need no hash.
      written.add(new WrittenFile(each.file(), each.size(), ""));
    }
  }

  private Measured measure(PackFile file) throws IOException {
    Measured measured;
    try (OutputStream check = textCheck()) {
      measured = Measured.of(file, check);
    } catch (CharacterCodingException e) {
      throw new ResolveException(
          INVALID_REQUEST,
          "The encoding "
              + encoding
              + " would damage the bundle, because "
              + Text.printable(file.path())
              + " is no text in it. Pass --encoding base64.");
    }
    if (measured.size() > MOST_BYTES)
      throw new ResolveException(
          LIMIT_EXCEEDED,
          Text.printable(file.path())
              + " passes the limit of 4 GiB for a file in a bundle. Pass --offload.");
    return measured;
  }

  private OutputStream textCheck() {
    if (format == BundleFormat.BUNDLE) return OutputStream.nullOutputStream();
    return switch (encoding) {
      case UTF8 -> new TextCheck(UTF_8);
      case ASCII -> new TextCheck(US_ASCII);
      case BASE64, HEX, UTF16LE -> OutputStream.nullOutputStream();
    };
  }

  private JsonObject header(List<Measured> files) throws IOException {
    Map<String, JsonValue> extents = new LinkedHashMap<>();
    long offset = 0;
    for (Measured each : files) {
      Map<String, JsonValue> extent = new LinkedHashMap<>();
      extent.put("offset", new JsonNumber(offset));
      extent.put("length", new JsonNumber(each.size()));
      extent.put("mode", new JsonNumber(MODE));
      extents.put(each.file().path(), JsonObject.of(extent));
      offset += each.size();
    }
    Map<String, JsonValue> header = new LinkedHashMap<>();
    header.put("version", new JsonNumber(0));
    header.put("id", new JsonString(idOf(files)));
    header.put("main", new JsonString(layout.main()));
    header.put("imports", JsonObject.EMPTY);
    header.put("resolutions", layout.resolutions());
    header.put("addons", JsonValue.of(layout.addons()));
    header.put("assets", JsonValue.of(layout.assets()));
    header.put("files", JsonObject.of(extents));
    return JsonObject.of(header);
  }

  /** The hash of each file's name and bytes, both after their sizes, its mode and a zero byte. */
  private static String idOf(List<Measured> files) throws IOException {
    Blake2b hash = new Blake2b();
    for (Measured each : files) {
      byte[] name = each.file().path().getBytes(UTF_8);
      ByteBuffer before = ByteBuffer.allocate(name.length + 8).order(LITTLE_ENDIAN);
      hash.write(before.putInt(name.length).put(name).putInt((int) each.size()).array());
      each.copyTo(hash);
      hash.write(ByteBuffer.allocate(3).order(LITTLE_ENDIAN).putShort(MODE).array());
    }
    return hash.finish();
  }
}
