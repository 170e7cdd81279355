package example;

import dev.resolvent.conformance.HostContract;
import dev.resolvent.conformance.Tree;
import dev.resolvent.host.DiskHost;
import java.io.IOException;
import java.nio.file.Path;

class MyHostTest extends HostContract {
  @Override
  protected Mounted mount(Tree tree, Path scratch) throws IOException {
    return new Mounted(DiskHost.create(), tree.writeTo(scratch));
  }
}
