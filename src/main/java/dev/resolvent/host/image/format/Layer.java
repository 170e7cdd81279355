package dev.resolvent.host.image.format;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import dev.resolvent.host.image.tree.LayerStack;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A layer that is at hand.
 *
 * @param name what messages call it
 * @param blob a tar archive, compressed or not
 * @param unpacked the digest of the uncompressed archive, if the blob's own was not verified
 */
public record Layer(String name, Blob blob, @Nullable Digest unpacked) {
  /** The directory whose files are the most likely to be read. */
  private static final String MODULES = "jk/modules/";

  /** The file system that layers make, lowest first. */
  public static Inode.Directory stack(List<Layer> layers, ImageLimits limits) throws IOException {
    LayerStack stack = new LayerStack(limits, MODULES);
    for (Layer layer : layers) {
      try {
        layer.pushOnto(stack);
      } catch (IOException e) {
        throw LimitException.within("layer " + layer.name(), e);
      }
    }
    return stack.root();
  }

  private void pushOnto(LayerStack stack) throws IOException {
    if (unpacked == null) {
      stack.push(blob, null);
      return;
    }
    MessageDigest hash = unpacked.newHash();
    stack.push(blob, hash);
    unpacked.verify(hash);
  }
}
