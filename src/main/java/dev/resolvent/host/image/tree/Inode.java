package dev.resolvent.host.image.tree;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name in an image stands for. */
public sealed interface Inode {
  /** A directory. */
  non-sealed interface Directory extends Inode {
    /** What has this name here, with no link followed; null if nothing has. */
    @Nullable Inode child(String name) throws IOException;

    List<String> names() throws IOException;
  }

  /** A regular file. */
  non-sealed interface Regular extends Inode, Blob {}

  /**
   * A symbolic link.
   *
   * @param target a relative path, or one from the image's root
   */
  record Link(String target) implements Inode {}

  /** A pipe, a socket or a device. */
  record Special() implements Inode {}
}
