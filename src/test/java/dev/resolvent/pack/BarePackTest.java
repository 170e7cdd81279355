package dev.resolvent.pack;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.bare.BareRuntime;
import dev.resolvent.bare.BundleEncoding;
import dev.resolvent.bare.BundleFormat;
import dev.resolvent.host.BundleHost;
import dev.resolvent.host.Host;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.project.Project;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BarePackTest {
  private static final BareRuntime LINUX = BareRuntime.create().forHosts("linux-x64");
  private static final String ADDON = "node_modules/zip/prebuilds/linux-x64/zip.bare";
  private static final String APP =
      """
      --- main.js
      require('zip'); require.asset('./res')
      --- res/a.txt
      a
      --- node_modules/zip/package.json
      {"name": "zip", "version": "1.2.0"}
      --- node_modules/zip/index.js
      require.addon()
      --- node_modules/zip/LICENSE
      Use it freely.
      --- node_modules/zip/prebuilds/linux-x64/zip.bare
      ELF
      """;

  @TempDir Path scratch;
  private Path app;
  private Path bundle;

  @BeforeEach
  void writeApp() {
    app = Trees.write(scratch.resolve("packages/app"), APP).toPath();
    bundle = scratch.resolve("dist/app.bundle");
  }

  private PackResult pack(UnaryOperator<BarePack> options) {
    try (Project project = Project.builder(app).entries("main.js").open()) {
      return options.apply(BarePack.of(project).runtime(LINUX)).writeTo(bundle);
    }
  }

  private PackResult pack() {
    return pack(UnaryOperator.identity());
  }

  private PackResult packOffloaded() {
    return pack(pack -> pack.offloadAddons().offloadAssets());
  }

  private String header() throws IOException {
    return Files.readAllLines(bundle).get(1).replace("\"", "");
  }

  private Map<Path, String> output() throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(bundle.getParent())) {
      for (Path file : files.filter(Files::isRegularFile).toList())
        texts.put(file, Files.readString(file));
    }
    return texts;
  }

  private void link(String from, String to) throws IOException {
    Files.createDirectories(app.resolve(from).getParent());
    Files.createSymbolicLink(app.resolve(from), app.resolve(to));
  }

  /** The text is what bare-pack 2.2.1 writes for this file. */
  @Test
  void writesTheFormatWithItsId() throws IOException {
    Trees.write(app, "main.js", "'é'");
    pack();
    assertEquals(
        """
        228
        {"version":0,"id":"62072d5068d37ab87ce6c8c37e9c42ca7286752ce6046313b789b9c581daa7e1",\
        "main":"/main.js","imports":{},"resolutions":{"/main.js":{}},"addons":[],"assets":[],\
        "files":{"/main.js":{"offset":0,"length":4,"mode":420}}}
        'é'""",
        Files.readString(bundle));
  }

  @Test
  void readsThroughTheProjectsHostAndCountsByPackage() throws IOException {
    try (Project project =
        Project.builder(Trees.app(APP), Url.parse("file:///app/")).entries("main.js").open()) {
      PackResult result = BarePack.of(project).runtime(LINUX).writeTo(bundle);
      assertContains(result.parts().toString(), "zip@1.2.0 (3 files, 53 bytes)");
    }
    assertContains(header(), "addons:[/" + ADDON + "],assets:[/res/a.txt]", "./res:/res,");
    assertContains(
        Files.readString(bundle.resolveSibling("app.bundle.LICENSE.txt")),
        "zip@1.2.0: LICENSE",
        "Use it freely.");
  }

  @Test
  void offloadedFilesLieWhereTheResolutionsLead() throws IOException {
    packOffloaded();
    assertContains(header(), ".:/../" + ADDON, "./res:/../res,", "addons:[],assets:[]");
    assertEquals("ELF", Files.readString(bundle.resolveSibling(ADDON)));
    assertEquals("a", Files.readString(bundle.resolveSibling("res/a.txt")));
  }

  @Test
  void whatIsOffloadedFromAboveTheBaseStaysInTheOutputsDirectory() throws IOException {
    Files.move(app.resolve("node_modules"), scratch.resolve("node_modules"));
    packOffloaded();
    assertContains(header(), "zip:/../../node_modules/zip/index.js", ".:/../" + ADDON);
    assertTrue(Files.exists(bundle.resolveSibling(ADDON)));

    bundle = app.resolve("app.bundle");
    packOffloaded();
    assertContains(header(), ".:/../../../" + ADDON);
    assertFalse(Files.exists(app.resolve("node_modules")));
  }

  @Test
  void twoFilesAreNeverOffloadedToOnePath() {
    Trees.write(app, "main.js", "require.asset('./a'); require.asset('../a')", "a", "", "../a", "");
    assertFails(INVALID_REQUEST, this::packOffloaded, "--base");
  }

  @Test
  void anEntryThatIsAlsoAnAssetStaysInTheBundle() throws IOException {
    Trees.write(app, "main.js", "require.asset('./main.js')");
    packOffloaded();
    assertContains(header(), "main:/main.js", "files:{/main.js:");
  }

  @Test
  void aLaterPackDeletesOnlyWhatAnEarlierOneWrote() throws IOException {
    packOffloaded();
    Path own = Files.writeString(bundle.resolveSibling("res/own.txt"), "");
    pack();
    assertFalse(Files.exists(bundle.resolveSibling("node_modules")));
    assertFalse(Files.exists(bundle.resolveSibling("res/a.txt")));
    assertTrue(Files.exists(own));
  }

  @Test
  void sourcesThatAreOffloadedInPlaceAreNeverDeleted() {
    bundle = app.resolve("app.bundle");
    packOffloaded();
    pack();
    assertTrue(Files.exists(app.resolve(ADDON)) && Files.exists(app.resolve("res/a.txt")));
  }

  @Test
  void twoBundlesMayShareTheirOffloadedFiles() throws IOException {
    packOffloaded();
    Trees.write(app, ADDON, "newer");
    bundle = bundle.resolveSibling("worker.bundle");
    packOffloaded();
    bundle = bundle.resolveSibling("app.bundle");
    pack();
    assertEquals("newer", Files.readString(bundle.resolveSibling(ADDON)));
  }

  @Test
  void aFileThatNoPackWroteIsInTheWay() throws IOException {
    for (String name : List.of("app.bundle", "app.bundle.LICENSE.txt", "res/a.txt")) {
      Trees.write(bundle.getParent(), name, "12 {precious}");
      Map<Path, String> before = output();
      assertFails(IO_FAILURE, this::packOffloaded, name + " is in the way");
      assertEquals(before, output());
      Files.delete(bundle.resolveSibling(name));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEarlierBundleIsKnownWithoutItsRecord(BundleFormat format) throws IOException {
    pack(pack -> pack.format(format).encoding(BundleEncoding.BASE64));
    Files.delete(bundle.resolveSibling(".app.bundle.resolvent-pack.json"));
    Trees.write(app, "node_modules/zip/LICENSE", "Changed.");
    pack(pack -> pack.runtime(LINUX.withLinkedAddons()));
    assertContains(header(), "addons:[linked:libzip.1.2.0.so]");
  }

  @Test
  void aFailureLeavesTheEarlierOutputWhole() throws IOException {
    packOffloaded();
    Map<Path, String> before = output();
    Trees.write(app, "main.js", "'é'");
    assertFails(
        INVALID_REQUEST,
        () -> pack(pack -> pack.format(BundleFormat.BUNDLE_CJS).encoding(BundleEncoding.ASCII)),
        "/main.js");
    Trees.write(app, "main.js", "require('./gone')");
    assertFails(MODULE_NOT_FOUND, this::pack, "main.js:1:9: error: Cannot find './gone'");
    assertEquals(before, output());
  }

  @Test
  void aFileThatChangesWhileItIsPackedStopsThePack() {
    Host files = Trees.app("main.js", "");
    Host restless =
        new Host() {
          private int reads;

          @Override
          public Manifest manifest(Url url) {
            return null;
          }

          @Override
          public boolean exists(Url url) {
            return files.exists(url);
          }

          @Override
          public byte[] read(Url url) {
            return files.read(url);
          }

          @Override
          public InputStream openStream(Url url) {
            return new ByteArrayInputStream(new byte[] {(byte) reads++});
          }
        };
    try (Project project =
        Project.builder(restless, Url.parse("file:///app/")).entries("main.js").open()) {
      assertFails(IO_FAILURE, () -> BarePack.of(project).writeTo(bundle), "/main.js", "changed");
    }
  }

  @Test
  void optionalAndComputedImportsAreWarnings() {
    Trees.write(app, "main.js", "try { require('./gone') } catch {}\nrequire(name)");
    assertContains(
        pack().warnings().toString(),
        "main.js:1:15: This fails if it runs.",
        "main.js:2: This import is computed");
  }

  @Test
  void theRuntimeIsThatOfTheProjectUnlessItIsSet() throws IOException {
    BareRuntime phone = BareRuntime.create().forHosts("android-arm64").withLinkedAddons();
    try (Project project = Project.builder(app).entries("main.js").runtime(phone).open()) {
      BarePack.of(project).writeTo(bundle);
      assertContains(Files.readString(bundle), "linked:libzip.1.2.0.so");
      BarePack.of(project).runtime(LINUX).writeTo(bundle);
      assertContains(Files.readString(bundle), ADDON);
    }
  }

  @Test
  void anEarlierWrapperAmongTheSourcesIsNoEntry() throws IOException {
    bundle = app.resolve("app.bundle.js");
    List<String> results = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      try (Project project = Project.builder(app).runtime(LINUX).open()) {
        BarePack.of(project).main("main.js").writeTo(bundle);
      }
      results.add(Files.readString(bundle));
    }
    assertEquals(results.get(0), results.get(1));
  }

  @Test
  void aMainModuleIsAFileAndABaseIsADirectory() {
    assertFails(INVALID_REQUEST, () -> pack(pack -> pack.main("res/")), "must be a file");
    assertFails(INVALID_REQUEST, () -> pack(pack -> pack.main("gone.js")), "must be a file");
    assertFails(INVALID_REQUEST, () -> pack(pack -> pack.base("gone")), "must be a directory");
  }

  @Test
  void severalEntriesNeedAMainModule() {
    Trees.write(app, "other.js", "");
    try (Project project = Project.open(app)) {
      assertFails(INVALID_REQUEST, () -> BarePack.of(project).writeTo(bundle), "main(path)");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWrapperKeepsEveryByte(BundleEncoding encoding) throws IOException {
    Random random = new Random(1);
    List<BundleFormat> wrappers =
        List.of(BundleFormat.BUNDLE_CJS, BundleFormat.BUNDLE_MJS, BundleFormat.BUNDLE_JSON);
    for (int length = 60_000; length < 60_004; length++) {
      byte[] data = new byte[length];
      random.nextBytes(data);
      if (encoding == BundleEncoding.ASCII) for (int i = 0; i < length; i++) data[i] &= 0x7f;
      if (encoding == BundleEncoding.UTF8)
        data = ("\"\\\n\0".substring(length % 4) + "😀".repeat(length / 2)).getBytes(UTF_8);
      Files.write(app.resolve("res/a.txt"), data);
      BundleFormat format = wrappers.get(length % 3);
      pack(pack -> pack.format(format).encoding(encoding));
      try (BundleHost host = BundleHost.open(bundle)) {
        assertArrayEquals(data, host.read(host.root().resolve("res/a.txt")));
      }
    }
  }

  @Test
  void aWrapperInUtf8RefusesABinaryFile() throws IOException {
    Files.write(app.resolve(ADDON), new byte[] {'a', (byte) 0xc3});
    bundle = bundle.resolveSibling("app.bundle.mjs");
    assertFails(INVALID_REQUEST, this::pack, ADDON, "--encoding base64");
  }

  @Test
  void aLinkedPackageKeepsThePathOfItsLink() throws IOException {
    Files.move(app.resolve("node_modules/zip"), scratch.resolve("packages/zip"));
    link("node_modules/zip", "../zip");
    pack();
    assertContains(header(), "zip:/node_modules/zip/index.js");
  }

  @Test
  void packagesThatFindTheirDependenciesOnlyFromTheirRealPathsLieThere() throws IOException {
    String store = "node_modules/.pnpm/lib/node_modules/";
    Trees.write(app, "main.js", "require('lib'); require.asset('lib/res')");
    Trees.write(
        app.resolve(store + "lib"),
        "package.json",
        "{}",
        "index.js",
        "require('zip')",
        "res/b",
        "");
    Files.move(app.resolve("node_modules/zip"), app.resolve(store + "zip"));
    link("node_modules/lib", store + "lib");
    link(store + "lib/res/a", "res/a.txt");
    pack();
    assertContains(
        header(),
        "zip:/" + store + "zip/index.js",
        "lib/res:/" + store + "lib/res}",
        "/" + store + "lib/res/a:{offset");
  }

  @Test
  void packagesThatLinkToEachOtherArePackedOnce() throws IOException {
    Trees.write(app, "main.js", "require('one')");
    for (String name : List.of("one", "two")) {
      String other = name.equals("one") ? "two" : "one";
      Trees.write(app.resolve(name), "package.json", "{}", "index.js", "require('" + other + "')");
      link(name + "/node_modules/" + other, other);
    }
    link("node_modules/one", "one");
    assertEquals(5, pack().files());
  }
}
