package dev.resolvent.host.image.registry;

import static java.util.Objects.requireNonNull;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.http.Client;
import dev.resolvent.host.http.Reply;
import dev.resolvent.host.http.Request;
import dev.resolvent.host.image.format.Descriptor;
import dev.resolvent.host.image.format.Digest;
import dev.resolvent.host.image.format.ImageManifest;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Gets manifests and blobs from a registry, as the OCI distribution specification has it. */
final class Repository {
  private static final String ACCEPTED =
      String.join(
          ", ",
          ImageManifest.OCI_INDEX,
          ImageManifest.OCI_MANIFEST,
          "application/vnd.docker.distribution.manifest.list.v2+json",
          "application/vnd.docker.distribution.manifest.v2+json");

  /** The statuses that a GET would meet too. Any other may be a refusal of the method. */
  private static final Set<Integer> BUSY = Set.of(408, 429, 502, 503, 504);

  private final Reference image;
  private final Conversation conversation;

  Repository(Reference image, Client client, Function<Reference, Login> logins) {
    this.image = image;
    this.conversation = new Conversation(image, client, logins);
  }

  /**
   * The manifest or index that the tag stands for now, checked against the digest that it comes
   * with.
   */
  byte[] tagged() throws IOException {
    Reply reply = manifest(image.tag(), "tag " + Text.quoted(image.tag()));
    String stated = reply.header("Docker-Content-Digest");
    return stated == null ? reply.body() : verified(reply.body(), Digest.parse(stated));
  }

  /**
   * The digest that the tag stands for now, or null if only {@link #tagged} can tell. This sends a
   * HEAD request, which Docker Hub does not count as a pull.
   */
  @Nullable Digest taggedDigest() throws IOException {
    Reply reply =
        conversation.exchange(
            Request.head(url("manifests/" + image.tag())).with("Accept", ACCEPTED), Client::probe);
    if (BUSY.contains(reply.status())) throw conversation.refusal(reply);
    String stated = reply.isSuccess() ? reply.header("Docker-Content-Digest") : null;
    return stated == null ? null : Digest.tryParse(stated);
  }

  byte[] manifest(Digest digest) throws IOException {
    return verified(manifest(digest.toString(), "manifest " + digest).body(), digest);
  }

  private Reply manifest(String id, String subject) throws IOException {
    return conversation.send(
        subject + " in " + image.repository(),
        Request.get(url("manifests/" + id)).with("Accept", ACCEPTED),
        (client, request) -> client.fetch(request, ImageLimits.DOCUMENT_BYTES));
  }

  private static byte[] verified(byte[] manifest, Digest digest) throws IOException {
    try {
      digest.verify(manifest);
      return manifest;
    } catch (IOException e) {
      throw LimitException.within("the manifest", e);
    }
  }

  /** Writes a blob to a file, and throws unless it has the right size and digest. */
  void download(Descriptor blob, Path file, LongConsumer progress) throws IOException {
    try {
      conversation.send(
          "such blob",
          Request.get(url("blobs/" + blob.digest())),
          (client, request) -> client.download(request, file, blob.size(), progress));
      blob.checkSize(Files.size(file));
      blob.digest().verify(requireNonNull(Blob.at(file)));
    } catch (LimitException e) {
      throw new IOException(
          "blob "
              + blob.digest()
              + ": it is longer than the "
              + blob.size()
              + " bytes that go with its digest",
          e);
    } catch (IOException e) {
      throw LimitException.within("blob " + blob.digest(), e);
    }
  }

  private Url url(String rest) {
    return image.origin().resolve("/v2/" + image.repository() + "/" + rest);
  }
}
