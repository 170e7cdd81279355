package dev.resolvent.host.image;

import dev.resolvent.host.image.format.DockerSave;
import dev.resolvent.host.image.format.Layer;
import dev.resolvent.host.image.format.OciLayout;
import dev.resolvent.host.image.format.Store;
import dev.resolvent.host.image.registry.Reference;
import dev.resolvent.host.image.registry.Registries;
import dev.resolvent.host.image.tree.Blob;
import dev.resolvent.host.image.tree.ImageLimits;
import dev.resolvent.host.image.tree.Inode;
import dev.resolvent.host.image.tree.LayerStack;
import dev.resolvent.host.image.tree.UnpackedDirectory;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an image is. */
public sealed interface Source {
  /** The URL of the image's root directory. */
  Url root();

  Inode.Directory open(Registries registries, ImageLimits limits) throws IOException;

  /**
   * A directory that is the image's root.
   *
   * @param directory where it is
   */
  record Unpacked(Path directory) implements Source {
    @Override
    public Url root() {
      return Url.of(directory).asDirectory();
    }

    @Override
    public Inode.Directory open(Registries registries, ImageLimits limits) throws IOException {
      if (Files.readAttributes(directory, BasicFileAttributes.class).isDirectory()) {
        return new UnpackedDirectory(directory);
      }
      throw new IOException("it is not a directory");
    }

    @Override
    public String toString() {
      return root().toString();
    }
  }

  /**
   * An OCI layout, or an archive of one or from {@code docker save}.
   *
   * @param path the directory or file
   * @param name which of its images, or null
   */
  record Packed(Path path, @Nullable String name) implements Source {
    @Override
    public Url root() {
      return Url.parse("oci+" + this + "!/");
    }

    @Override
    public Inode.Directory open(Registries registries, ImageLimits limits) throws IOException {
      return Layer.stack(layers(limits), limits);
    }

    private List<Layer> layers(ImageLimits limits) throws IOException {
      if (Files.isDirectory(path)) return OciLayout.layers(Store.ofLayout(path), name, limits);
      Blob file = Blob.at(path);
      if (file == null) throw new IOException("there is no such file");
      Store archive = Store.ofArchive(file, limits);
      // Docker writes both manifest.json and index.json. The first is preferred, because the index
      // may list platforms that the archive lacks.
      if (archive.find(DockerSave.MANIFEST) != null) return DockerSave.layers(archive, name);
      if (archive.find(OciLayout.INDEX) != null) return OciLayout.layers(archive, name, limits);
      throw new IOException(
          "it has neither the manifest.json of docker save nor the index.json of an OCI archive");
    }

    @Override
    public String toString() {
      return FilePaths.asFile(Url.of(path))
          + (name == null ? "" : ":" + PercentEncoding.FILE_PATH.encode(name));
    }
  }

  /**
   * An image in a registry.
   *
   * @param reference its name there
   */
  record Remote(Reference reference) implements Source {
    @Override
    public Url root() {
      return Url.parse("oci://" + reference + "/");
    }

    @Override
    public Inode.Directory open(Registries registries, ImageLimits limits) throws IOException {
      LayerStack.checkDependency();
      return registries.open(reference, limits);
    }

    @Override
    public String toString() {
      return reference.toString();
    }
  }
}
