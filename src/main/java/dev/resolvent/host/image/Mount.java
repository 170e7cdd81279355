package dev.resolvent.host.image;

import dev.resolvent.host.failure.IoFailures;
import dev.resolvent.host.image.registry.Registries;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import dev.resolvent.host.image.tree.Walk;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;

/** An image that is opened when it is first looked into. A failure is tried again the next time. */
public final class Mount {
  private final Source source;
  private final Url root;
  private final Registries registries;
  private final ImageLimits limits;
  private volatile Inode.@Nullable Directory opened;

  public Mount(Source source, Url root, Registries registries, ImageLimits limits) {
    this.source = source;
    this.root = root;
    this.registries = registries;
    this.limits = limits;
  }

  public Url root() {
    return root;
  }

  /** The same image, not yet opened. */
  public Mount afresh() {
    return new Mount(source, root, registries, limits);
  }

  /** What is at a canonical URL beneath {@link #root()}, or null. */
  public Walk.@Nullable Found find(Url url) {
    Inode.Directory known = opened;
    Inode.Directory top = known != null ? known : open();
    try {
      return Walk.find(
          top, PercentEncoding.decode(url.toString().substring(root.toString().length())));
    } catch (IOException e) {
      throw IoFailures.coded("look up " + url, e);
    }
  }

  private synchronized Inode.Directory open() {
    Inode.Directory top = opened;
    if (top != null) return top;
    try {
      top = source.open(registries, limits);
    } catch (IOException e) {
      throw IoFailures.coded("open the image " + source, e);
    } catch (InvalidPathException e) {
      throw IoFailures.coded("open the image " + source, e);
    }
    opened = top;
    return top;
  }
}
