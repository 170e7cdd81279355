package dev.resolvent.jspm;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.driver.Resolver;
import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.DiskHost;
import dev.resolvent.host.Host;
import dev.resolvent.host.HttpHost;
import dev.resolvent.host.MemoryHost;
import dev.resolvent.importmap.ImportMap;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.Served;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** JSPM against stand-ins for the CDNs, on loopback. */
class CdnTest {
  private static final Url APP = Url.parse("file:///app/main.js");

  private final LoopbackServer server = new LoopbackServer();
  private final HttpHost http = HttpHost.builder().retries(2, Duration.ZERO).build();
  private final Jspm.Builder jspm =
      Jspm.builder()
          .cdn(Cdn.template(server.url("/") + "{name}@{version}/"))
          .registry(server.url("/registry/"));

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private Host appWith(String range) {
    return Host.combine(
        MemoryHost.of(
            Map.of("file:///app/package.json", json("{'dependencies': {'a': '" + range + "'}}"))),
        http.blocking());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "JSPM_IO;   ^1.2.0;  /npm:a@1;                  1.4.0;                   /npm:a@1.4.0/",
        "JSPM_IO;   ~1.4.0;  /npm:a@1.4;                1.4.0;                   /npm:a@1.4.0/",
        "JSPM_IO;   latest;  /npm:a;                    1.4.0;                   /npm:a@1.4.0/",
        "JSPM_IO;   next;    /npm:a@next;               2.0.0-rc.1;              /npm:a@2.0.0-rc.1/",
        "UNPKG;     ^1.2.0;  /a@%5E1.2.0/package.json;  {'version': '1.4.0'};    /a@1.4.0/",
        "ESM_SH;    >=1 <2;  /a@%3E%3D1%20%3C2/package.json; {'version': '1.4.0'}; /a@1.4.0/",
        "JSDELIVR;  ^1.2.0;  /v1/packages/npm/a;        {'versions': [{'version': '2.0.0', 'links': {}}, {'version': '1.4.0'}]}; /npm/a@1.4.0/",
        "JSDELIVR;  next;    /v1/packages/npm/a;        {'tags': {'next': '2.0.0'}}; /npm/a@2.0.0/",
        "DENO_LAND; 1.4.0;   /a/meta/versions.json;     {'latest': 'v2.0.0', 'versions': ['v2.0.0', 'v1.4.0']}; /x/a@v1.4.0/",
        "DENO_LAND; latest;  /a/meta/versions.json;     {'latest': 'v2.0', 'versions': ['v2.0', 'v1.4.0']}; /x/a@v2.0/",
      })
  void eachCdnTellsItsOwnVersions(
      KnownCdn cdn, String range, String lookUp, String reply, String root) {
    server
        .on(lookUp, json(reply))
        .on(root + "package.json", json("{'exports': './a.js'}"))
        .on(root + "a.js", "");
    Resolution found =
        Resolver.of(Jspm.builder().cdn(cdn.at(server.url("/"))).build(), appWith(range))
            .resolve("a", APP);
    assertEquals(server.url(root + "a.js"), found.url());
    assertEquals(
        List.of("GET " + lookUp, "GET " + root + "package.json", "HEAD " + root + "a.js"),
        server.log());
  }

  @Test
  void jspmIoIsAskedForEachAlternativeUntilOneMatches() {
    server.on("/npm:a@2", "2.1.0").on("/npm:a@1", "1.4.0\n").on("/npm:a@1.4.0/index.js", "");
    Jspm onMirror = Jspm.builder().cdn(KnownCdn.JSPM_IO.at(server.url("/"))).build();
    assertEquals(
        server.url("/npm:a@1.4.0/index.js"),
        Resolver.of(onMirror, appWith("^1 || ^2.5 || ^3")).resolve("a", APP).url());
    assertEquals(
        List.of("GET /npm:a@3", "GET /npm:a@2", "GET /npm:a@1"), server.log().subList(0, 3));
  }

  @ParameterizedTest
  @EnumSource(KnownCdn.class)
  void aKnownBoundaryCostsNoRequest(KnownCdn known) {
    Cdn cdn = known.at(server.url("/"));
    Url root = cdn.packageUrl("@s/a", "1.0.0");
    server
        .on(root.path() + "package.json", json("{'imports': {'#x': './x.js'}}"))
        .on(root.path() + "x.js", "");
    Resolution found =
        Resolver.of(jspm.cdn(cdn).build(), http.blocking())
            .resolve("#x", root.resolve("p/q/r/m.js"));
    assertEquals(Optional.of(root), found.packageUrl());
    assertEquals(
        List.of("GET " + root.path() + "package.json", "HEAD " + root.path() + "x.js"),
        server.log());
  }

  @Test
  void aThousandConcurrentResolutionsAskForEachUrlOnce() {
    CountDownLatch allStarted = new CountDownLatch(1);
    server.on("/app/package.json", Served.after(allStarted, Served.ok("{}")));
    for (int i = 0; i < 10; i++) {
      server.on("/registry/p" + i, json("{'versions': {'1.0.0': {}}}"));
      server
          .on("/p" + i + "@1.0.0/package.json", json("{'exports': './i.js'}"))
          .on("/p" + i + "@1.0.0/i.js", "");
    }
    // A resolver each, so that only the host can be doing the sharing.
    List<CompletableFuture<Resolution>> all =
        IntStream.range(0, 1_000)
            .mapToObj(
                i ->
                    AsyncResolver.of(jspm.build(), http)
                        .resolve("p" + i % 10, server.url("/app/m" + i + ".js")))
            .toList();
    allStarted.countDown();
    for (int i = 0; i < all.size(); i++) {
      assertEquals(server.url("/p" + i % 10 + "@1.0.0/i.js"), all.get(i).join().url());
    }
    assertEquals(31, server.log().size());
  }

  @Test
  void aRangeKeepsItsVersionWhenTheRegistryChanges() {
    server
        .on("/registry/a", json("{'versions': {'1.0.0': {}}}"))
        .on("/a@1.0.0/index.js", "")
        .on("/a@1.1.0/index.js", "");
    Resolver resolver = Resolver.of(jspm.build(), appWith("^1"));
    Url first = resolver.resolve("a", APP).url();
    server.on("/registry/a", json("{'versions': {'1.0.0': {}, '1.1.0': {}}}"));
    http.invalidate();
    assertEquals(first, resolver.resolve("a", APP).url());
    assertEquals(
        server.url("/a@1.1.0/index.js"),
        Resolver.of(jspm.build(), appWith("^1")).resolve("a", APP).url());
  }

  @Test
  void machinesThatAreOfferedDifferentVersionsAgree() {
    Jspm shared = jspm.build();
    List<Machine> machines = List.of(shared.start("a", APP), shared.start("a", APP));
    for (Machine machine : machines) {
      while (!(machine.step() instanceof VersionRequest)) machine.answerByDefault();
    }
    Step first = new PackageRequest(server.url("/a@1.0.0/package.json"));
    assertEquals(first, machines.get(0).answerVersions(List.of("1.0.0")));
    assertEquals(first, machines.get(1).answerVersions(List.of("2.0.0")));
  }

  @Test
  void theChoicesOfOneResolverAreLimited() {
    Choices choices = new Choices();
    for (int i = 0; i < 100_000; i++) {
      choices.settle(new Dependency.Published("a", "^" + i), "1.0.0", APP);
    }
    assertEquals("1.0.0", choices.settle(new Dependency.Published("a", "^7"), "2.0.0", APP));
    Dependency.Published further = new Dependency.Published("b", "*");
    assertEquals(
        LIMIT_EXCEEDED,
        assertThrows(ResolveException.class, () -> choices.settle(further, "1.0.0", APP)).code());
  }

  @Test
  void aLocalAppResolvesThroughFaultsWithBothDrivers(@TempDir Path temporary) throws IOException {
    Path app = Files.createDirectory(temporary.toRealPath().resolve("my #app"));
    Files.writeString(app.resolve("package.json"), json("{'dependencies': {'a': '^1'}}"));
    Url main = Url.of(Files.writeString(app.resolve("main.js"), ""));
    byte[] listing = json("{'versions': {'1.0.0': {}}}").getBytes(UTF_8);
    server.on(
        "/registry/a",
        Served.status(429, "Retry-After: 0"),
        Served.truncated(listing),
        Served.gzipped(listing));
    server.on(
        "/a@1.0.0/package.json",
        Served.status(503),
        Served.reset(),
        Served.ok(json("{'main': 'm', 'type': 'module'}")));
    server.on("/a@1.0.0/m.js", "");
    DiskHost disk = DiskHost.create();
    AsyncResolver later =
        AsyncResolver.of(
            jspm.build(), AsyncHost.combine(AsyncHost.from(disk, Runnable::run), http));
    Resolver now = Resolver.of(jspm.build(), Host.combine(disk, http.blocking()));
    Resolution expected =
        Resolution.of(server.url("/a@1.0.0/m.js"), Format.MODULE, server.url("/a@1.0.0/"));
    assertEquals(expected, later.resolve("a", main).join());
    assertEquals(expected, now.resolve("a", main));
    assertEquals(main.resolve("?q#f"), later.resolve("./main.js?q#f", main).join().url());
  }

  @Test
  void aRegistryThatIsDownIsNoMissingVersion() {
    server.on("/registry/a", Served.status(503));
    assertEquals(
        IO_FAILURE,
        assertThrows(
                ResolveException.class,
                () -> Resolver.of(jspm.build(), appWith("^1")).resolve("a", APP))
            .code());
  }

  @Test
  void theFinalUrlOfARedirectIsTheModules() {
    server.on("/a.js?q", Served.redirect("/a@2.0.0/a.js")).on("/a@2.0.0/a.js", "");
    Resolution found =
        Resolver.of(jspm.build(), http.blocking()).resolve("./a.js?q#f", server.url("/m.js"));
    assertEquals(server.url("/a@2.0.0/a.js#f"), found.url());
    assertEquals(Optional.of(server.url("/a@2.0.0/")), found.packageUrl());
  }

  @Test
  void aRedirectKeepsTheFragmentUnlessItHasItsOwn() {
    server.on("/a?q", Served.redirect("/b")).on("/c", Served.redirect("/b#own")).on("/b", "");
    Resolver resolver = Resolver.of(jspm.build(), http.blocking());
    assertEquals(server.url("/b#f"), resolver.resolve("./a?q#f", server.url("/")).url());
    assertEquals(server.url("/b#own"), resolver.resolve("./c#f", server.url("/")).url());
  }

  @Test
  void aSymbolicLinkKeepsTheQueryToo(@TempDir Path temporary) throws IOException {
    Path target = Files.createFile(temporary.toRealPath().resolve("b.js"));
    Path link = Files.createSymbolicLink(target.resolveSibling("a.js"), target);
    Resolution found =
        Resolver.of(jspm.build(), DiskHost.create()).resolve("./a.js?q#f", Url.of(link));
    assertEquals(Url.of(target).resolve("?q#f"), found.url());
  }

  @Test
  void noRedirectLeadsToALocalFile() {
    server.on("/a.js", Served.redirect(APP.toString()));
    String specifier = server.url("/a.js").toString();
    assertEquals(
        IO_FAILURE,
        assertThrows(
                ResolveException.class,
                () -> Resolver.of(jspm.build(), appWith("1")).resolve(specifier, APP))
            .code());

    Machine withCarelessHost = jspm.build().start(specifier, APP);
    withCarelessHost.step();
    withCarelessHost.answer(true);
    assertEquals(
        INVALID_MODULE_SPECIFIER,
        assertThrows(ResolveException.class, () -> withCarelessHost.answerRealPath(APP)).code());
  }

  @Test
  void modulesInOneDirectoryKeepTheirOwnScopes() {
    ImportMap map =
        ImportMap.parse(
            json("{'imports': {'a': 'data:,all'}, 'scopes': {'./main.js': {'a': 'data:,own'}}}"),
            APP);
    Resolver resolver = Resolver.of(jspm.importMap(map).build(), appWith("1"));
    assertEquals("data:,all", resolver.resolve("a", APP.resolve("other.js")).url().toString());
    assertEquals("data:,own", resolver.resolve("a", APP).url().toString());
  }

  @Test
  void aUsersCdnSuppliesItsOwnConfigurationAndVersions() {
    Cdn own =
        new Cdn() {
          @Override
          public Url packageUrl(String name, String version) {
            return server.url("/" + name + "-" + version + "/");
          }

          @Override
          public Url boundary(Url directory) {
            return directory.path().contains("-")
                ? server.url("/" + directory.path().split("/", 3)[1] + "/")
                : null;
          }

          @Override
          public Url configurationUrl(Url packageUrl) {
            return server.url("/config?for=" + packageUrl.name());
          }

          @Override
          public List<Url> versionUrls(String name, String range) {
            return List.of(server.url("/versions?of=" + name));
          }

          @Override
          public List<String> versions(String reply, String range) {
            return reply.lines().toList();
          }
        };
    server
        .on("/versions?of=a", "1.0.0\n1.5.0\n2.0.0")
        .on("/config?for=a-1.5.0", json("{'exports': './e.js'}"))
        .on("/a-1.5.0/e.js", "");
    assertEquals(
        server.url("/a-1.5.0/e.js"),
        Resolver.of(Jspm.builder().cdn(own).build(), appWith("^1")).resolve("a", APP).url());
  }

  @Test
  void aMirrorOfJspmIoServesTheFullListToo() {
    server
        .on("/npm:a@1.2", "1.2.4")
        .on("/a", json("{'versions': {'1.2.2': {}, '1.2.4': {}}}"))
        .on("/npm:a@1.2.2/index.js", "");
    Jspm onMirror = Jspm.builder().cdn(KnownCdn.JSPM_IO.at(server.url("/"))).build();
    assertEquals(
        server.url("/npm:a@1.2.2/index.js"),
        Resolver.of(onMirror, appWith("<1.2.3")).resolve("a", APP).url());
  }

  @Test
  void onlyEsmShHasAnotherFormForImportMaps() {
    assertEquals(
        "https://esm.sh/*@s/a@1.0.0/",
        KnownCdn.ESM_SH.forImportMap().packageUrl("@s/a", "1.0.0").toString());
    for (KnownCdn known : EnumSet.complementOf(EnumSet.of(KnownCdn.ESM_SH))) {
      Cdn mirror = known.at(server.url("/"));
      assertEquals(List.of(known, mirror), List.of(known.forImportMap(), mirror.forImportMap()));
    }
    server
        .on("/a@%5E1/package.json", json("{'version': '1.4.0'}"))
        .on("/*a@1.4.0/package.json", json("{'main': 'm.js'}"))
        .on("/*a@1.4.0/m.js", "");
    Jspm starred = Jspm.builder().cdn(KnownCdn.ESM_SH.at(server.url("/")).forImportMap()).build();
    Resolution found = Resolver.of(starred, appWith("^1")).resolve("a", APP);
    assertEquals(server.url("/*a@1.4.0/m.js"), found.url());
    assertEquals(Optional.of(server.url("/*a@1.4.0/")), found.packageUrl());
  }
}
