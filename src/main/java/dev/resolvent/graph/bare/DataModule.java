package dev.resolvent.graph.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.bare.BareType;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A module that is written out in a {@code data:} URL, as Bare reads it. */
public final class DataModule {
  private static final String TOKEN = "[\\w!#$%&'*+.^`|~-]+";

  private final Url url;
  private final List<String> parameters;

  /** Empty if the URL has none that is well formed. */
  private final String mediaType;

  private final String data;

  public DataModule(Url url) {
    this.url = url;
    String[] parts = url.path().split(",", 2);
    this.parameters = List.of(parts[0].toLowerCase(Locale.ROOT).split(";", -1));
    String written = parameters.get(0).trim();
    this.mediaType = written.matches(TOKEN + "/" + TOKEN) ? written : "";
    this.data = parts.length == 2 ? parts[1] : "";
  }

  public static boolean isOne(Url url) {
    return url.scheme().equals("data");
  }

  /**
   * JavaScript is of the type that is asked for, or else of its importer's.
   *
   * @throws ResolveException if Bare cannot decode the module, or not load it as what is asked for
   */
  public BareType type(@Nullable BareType asked, BareType ofImporter) {
    var unused = contents();
    BareType type;
    if (mediaType.isEmpty() || mediaType.endsWith("/javascript"))
      type = asked != null && BareTypes.isCode(asked) ? asked : ofImporter;
    else if (mediaType.endsWith("/json")) type = BareType.JSON;
    else if (mediaType.startsWith("text/")) type = BareType.TEXT;
    else if (mediaType.endsWith("/octet-stream")) type = BareType.BINARY;
    else throw refusal("Bare has no modules of the media type " + Text.quoted(mediaType));
    if (asked != null && asked != type)
      throw refusal("its media type does not fit the import's 'type' attribute");
    return type;
  }

  /**
   * The module's bytes.
   *
   * @throws ResolveException if they are in another charset than UTF-8, or are badly encoded
   */
  public byte[] contents() {
    for (String parameter : parameters) {
      String plain = parameter.trim().replace("\"", "");
      if (!mediaType.isEmpty()
          && plain.startsWith("charset=")
          && !plain.matches("charset=(utf-?8)?"))
        throw refusal("Bare reads no other charset than UTF-8");
    }
    if (parameters.size() > 1 && parameters.get(parameters.size() - 1).equals("base64"))
      return fromBase64();
    if (!PercentEncoding.isWellFormed(data)) throw refusal("its escapes do not spell UTF-8");
    return PercentEncoding.decode(data).getBytes(UTF_8);
  }

  /** Bare takes either alphabet, and passes over other characters and over bits that are left. */
  private byte[] fromBase64() {
    String digits =
        data.split("=", 2)[0].replace('-', '+').replace('_', '/').replaceAll("[^A-Za-z0-9+/]", "");
    int length = digits.length();
    return Base64.getDecoder().decode(length % 4 == 1 ? digits.substring(0, length - 1) : digits);
  }

  private ResolveException refusal(String cause) {
    return new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Cannot load " + Text.quoted(url.toString()) + ": " + cause + ".");
  }
}
