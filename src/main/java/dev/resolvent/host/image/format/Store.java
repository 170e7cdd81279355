package dev.resolvent.host.image.format;

import dev.resolvent.host.failure.LimitException;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import dev.resolvent.host.image.tree.LayerStack;
import dev.resolvent.host.image.tree.Walk;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The files of a layout or of an archive. */
public interface Store {
  /** The file at a relative path, or null if there is none. */
  @Nullable Blob find(String path) throws IOException;

  default Blob get(String path) throws IOException {
    Blob blob = find(path);
    if (blob == null) throw new IOException("it lacks " + Text.quoted(path));
    return blob;
  }

  /** The blob that a descriptor refers to, with its size and digest checked. */
  default Blob verified(Descriptor descriptor) throws IOException {
    Blob blob = get(descriptor.digest().path());
    try {
      descriptor.checkSize(blob.size());
      descriptor.digest().verify(blob);
    } catch (IOException e) {
      throw LimitException.within("blob " + descriptor.digest(), e);
    }
    return blob;
  }

  /** The manifest or index that a descriptor refers to, verified. */
  default JsonValue document(Descriptor descriptor) throws IOException {
    String name = "manifest " + descriptor.digest();
    Documents.checkSize(name, descriptor.size());
    return Documents.read(name, verified(descriptor));
  }

  /**
   * Returns the files of a layout on disk. The store does not confine paths to the directory, so
   * pass it only fixed names and the paths of digests.
   */
  static Store ofLayout(Path directory) {
    return path -> Blob.at(directory.resolve(path));
  }

  static Store ofArchive(Blob archive, ImageLimits limits) throws IOException {
    LayerStack files = new LayerStack(limits.forArchive(), "");
    files.push(archive, null);
    Inode.Directory root = files.root();
    return path -> {
      Walk.Found found = Walk.find(root, path);
      return found != null && found.inode() instanceof Inode.Regular file ? file : null;
    };
  }
}
