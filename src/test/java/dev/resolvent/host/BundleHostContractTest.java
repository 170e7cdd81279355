package dev.resolvent.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.conformance.HostContract;
import dev.resolvent.conformance.Tree;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

class BundleHostContractTest extends HostContract {
  @Override
  protected Mounted mount(Tree tree, Path scratch) throws IOException {
    Map<String, Map<String, Integer>> files = new LinkedHashMap<>();
    StringBuilder contents = new StringBuilder();
    tree.files()
        .forEach(
            (path, text) -> {
              String key = Tree.url(Url.parse("file:///"), path).path();
              files.put(key, Map.of("length", text.getBytes(UTF_8).length));
              contents.append(text);
            });
    String header = JsonValue.of(Map.of("files", files)).toString();
    String bundle = header.getBytes(UTF_8).length + header + contents;
    BundleHost host = BundleHost.open(Files.writeString(scratch.resolve("app.bundle"), bundle));
    return new Mounted(host, host.root());
  }
}
