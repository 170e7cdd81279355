package dev.resolvent.conformance;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.resolvent.host.ClassPathHost;
import dev.resolvent.host.ContainerImage;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.HttpHost;
import dev.resolvent.host.ImageHost;
import dev.resolvent.host.JarHost;
import dev.resolvent.host.LockedHost;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.host.PnpHost;
import dev.resolvent.testing.LockedProject;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.Served;
import dev.resolvent.testing.Zips;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.Group;
import net.jqwik.api.lifecycle.AfterProperty;

/** Resolvent's own hosts keep the contract. */
@SuppressWarnings("ClassCanBeStatic") // jqwik runs only the groups that are inner classes.
class OwnHostsTest {
  @Group
  class Memory extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) {
      Url root = Url.parse("file:///app/");
      return new Mounted(tree.inMemory(root), root);
    }
  }

  @Group
  class OnlyTheRequiredAnswers extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) {
      Url root = Url.parse("file:///app/");
      Host files = tree.inMemory(root);
      return new Mounted(Host.of(files::manifest, files::exists), root);
    }
  }

  @Group
  class Disk extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      return new Mounted(DiskHost.create(), tree.writeTo(scratch));
    }
  }

  @Group
  class ConfinedOnWindows extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      return confined(tree, Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\my app"));
    }
  }

  @Group
  class ConfinedOnMacOs extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      return confined(tree, Jimfs.newFileSystem(Configuration.osX()).getPath("/Users/app"));
    }
  }

  private static HostContract.Mounted confined(Tree tree, Path directory) throws IOException {
    Url root = tree.writeTo(directory);
    return new HostContract.Mounted(DiskHost.builder().roots(directory).build(), root);
  }

  @Group
  class Jar extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      JarHost host = JarHost.open(Zips.write(scratch.resolve("app.zip"), tree.files()));
      return new Mounted(host, host.root());
    }
  }

  /** The tree is the one package of a lockfile. */
  @Group
  class Locked extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      byte[] tarball =
          NpmRegistry.tarball(
              tree.files().entrySet().stream()
                  .flatMap(file -> Stream.of("package/" + file.getKey(), file.getValue()))
                  .toArray(String[]::new));
      LockedProject project = new LockedProject(scratch);
      String entry =
          "{'resolved': 'file:p.tgz', 'integrity': '%s'}"
              .formatted(NpmRegistry.integrityOf("sha512", tarball));
      project.needs("p", "file:p.tgz", entry).write();
      Files.write(project.directory().resolve("p.tgz"), tarball);
      LockedHost host =
          LockedHost.builder().environment(project.environment()).open(project.directory());
      return new Mounted(host, host.root().resolve("node_modules/p/"));
    }
  }

  @Group
  class YarnZip extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      Path zip = Zips.write(scratch.resolve("app.zip"), tree.files());
      return new Mounted(PnpHost.of(DiskHost.create()), Url.of(zip.toRealPath()).asDirectory());
    }
  }

  @Group
  class YarnVirtualZipInMemory extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      byte[] zip = Files.readAllBytes(Zips.write(scratch.resolve("app.zip"), tree.files()));
      Host files = MemoryHost.builder().file(Url.parse("file:///cache/app.zip"), zip).build();
      return new Mounted(
          PnpHost.of(files), Url.parse("file:///app/__virtual__/1f/1/cache/app.zip/"));
    }
  }

  @Group
  class UnpackedImage extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      tree.writeTo(scratch);
      ContainerImage image = ContainerImage.of(scratch);
      return new Mounted(ImageHost.builder().images(image).build(), image.root());
    }
  }

  @Group
  class Http extends HostContract {
    private final LoopbackServer server = new LoopbackServer();
    private final HttpHost http = HttpHost.create();

    @Override
    protected Mounted mount(Tree tree, Path scratch) {
      server.otherwise(
          (request, socket) -> {
            String text = tree.files().get(URI.create(request.path()).getPath().substring(1));
            (text == null ? Served.status(404) : Served.ok(text)).handle(request, socket);
          });
      http.invalidate();
      return new Mounted(http.blocking(), server.url("/"));
    }

    @Override
    protected boolean knowsDirectories() {
      return false;
    }

    @AfterProperty
    void stopServer() throws IOException {
      server.close();
    }
  }

  @Group
  class ClassPath extends HostContract {
    @Override
    protected Mounted mount(Tree tree, Path scratch) throws IOException {
      tree.writeTo(scratch.resolve("js"));
      Files.writeString(scratch.resolve("js/main.js"), "");
      ClassLoader loader = new URLClassLoader(new URL[] {scratch.toUri().toURL()}, null);
      ClassPathHost host = ClassPathHost.builder().classLoader(loader).directory("js").build();
      return new Mounted(host, host.root());
    }
  }
}
