package dev.resolvent.batch;

import dev.resolvent.node.Node;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the options of {@code node-esm} and {@code node-cjs}. */
final class NodeOptions {
  private NodeOptions() {}

  static Setup setUp(Node.Builder node, Fields options, FileSource files) {
    node.addConditions(options.strings("conditions"))
        .preserveSymlinks(options.flag("preserveSymlinks"));
    options.ifGiven("packageMap", field -> node.packageMap(options.url(field)));
    options.ifGiven("nodeVersion", field -> node.builtinsOfVersion(options.string(field)));
    if (options.has("builtins")) node.builtins(options.strings("builtins"));
    List<Url> paths = new ArrayList<>();
    for (String path : options.strings("searchPaths")) {
      Url url = Url.tryParse(path);
      if (url == null || !url.isFile()) {
        throw options.invalid("searchPaths", "must be a list of file: URLs");
      }
      paths.add(url);
    }
    if (!files.isSealed()) {
      String nodePath = files.process().environment().getOrDefault("NODE_PATH", "");
      for (String path : nodePath.split(File.pathSeparator, -1)) {
        if (!path.isEmpty()) paths.add(FilePaths.resolve(Url.of(Path.of("")).asDirectory(), path));
      }
    }
    return new Setup(node.searchPaths(paths.toArray(new Url[0])).build(), files.host());
  }
}
