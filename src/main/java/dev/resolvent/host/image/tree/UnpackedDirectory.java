package dev.resolvent.host.image.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.disk.FileReading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A directory of an unpacked image. The operating system is never left to follow a link, since it
 * would start an absolute one from its own root.
 *
 * @param path where the directory is
 */
public record UnpackedDirectory(Path path) implements Inode.Directory {
  private static final int LONGEST_NAME = 255;

  record DiskFile(Path path, long size) implements Inode.Regular {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }
  }

  @Override
  public @Nullable Inode child(String name) throws IOException {
    if (name.indexOf('\0') >= 0 || name.getBytes(UTF_8).length > LONGEST_NAME) return null;
    Path child = path.resolve(name);
    // To Windows, a name with a backslash or a drive letter is a longer path.
    if (!path.equals(child.getParent())) return null;
    BasicFileAttributes attributes;
    try {
      attributes =
          Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      FileReading.checkDecoded(path, name);
      return null;
    }
    if (attributes.isSymbolicLink()) {
      String separator = path.getFileSystem().getSeparator();
      return new Inode.Link(Files.readSymbolicLink(child).toString().replace(separator, "/"));
    }
    if (attributes.isOther()) return new Inode.Special();
    return attributes.isDirectory()
        ? new UnpackedDirectory(child)
        : new DiskFile(child, attributes.size());
  }

  @Override
  public List<String> names() throws IOException {
    return FileReading.names(path);
  }
}
