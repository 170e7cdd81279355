package dev.resolvent.host.npm;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static dev.resolvent.testing.Errors.assertContains;
import static dev.resolvent.testing.Errors.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.host.LockedHost;
import dev.resolvent.testing.LoopbackServer;
import dev.resolvent.testing.NpmRegistry;
import dev.resolvent.testing.NpmRegistry.Published;
import dev.resolvent.testing.SelfSigned;
import dev.resolvent.testing.Served;
import dev.resolvent.testing.Trees;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpmSettingsTest extends LockedFixture {
  private static final String INDEX = "module.exports = 'a@1.0.0'";

  private final Published a = registry.publish("a", "1.0.0");
  private final LoopbackServer other = new LoopbackServer();
  private final String host = registry.url().host();

  @BeforeEach
  void needA() {
    project.needs(a).write();
  }

  @AfterEach
  void stopOther() throws IOException {
    other.close();
  }

  private void npmrc(String text) {
    project.write(".npmrc", text.replace("HOST", host).replace("OTHER", other.url("/").host()));
  }

  private static List<String> logins(LoopbackServer server) {
    return server.received().stream()
        .map(it -> it.headers().getOrDefault("Authorization", "none"))
        .toList();
  }

  /** The folder of the registry in which a tarball is asked for. */
  private String askedFolder(LockedHost.Builder options) {
    assertFails(IO_FAILURE, () -> indexOf("a", options), "404");
    List<String> log = registry.server.log();
    return log.get(log.size() - 1).replaceFirst("GET /(.*)/a$", "$1");
  }

  @Test
  void theNearestSourceOfASettingWins() {
    String at = registry.url().toString();
    Trees.write(
        home,
        "global",
        "registry=" + at + "global",
        ".npmrc",
        "globalconfig=~/global",
        "named",
        "registry=" + at + "named");
    assertEquals("global", askedFolder(under()));
    Trees.write(home, ".npmrc", "globalconfig=~/global\nregistry=" + at + "user");
    assertEquals("user", askedFolder(under()));
    assertEquals("named", askedFolder(under("NPM_CONFIG_USERCONFIG", home + "/named")));
    npmrc("registry=http://HOST/project/");
    assertEquals(
        "project",
        askedFolder(under("npm_config_registry", "", "npm_config_userconfig", "/dev/null")));
    assertEquals("upper", askedFolder(under("NPM_CONFIG_REGISTRY", at + "upper")));
    assertEquals(
        "lower",
        askedFolder(
            under("NPM_CONFIG_REGISTRY", at + "upper", "npm_config_registry", at + "lower")));
    assertEquals(
        "flag", askedFolder(under("npm_config_registry", at).registry(Url.parse(at + "flag"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF; a comment\r\n# another\r\n  registry = http://HOST/r/  ; and one more\r\n",
        "registry=\"http://HOST/r\"",
        "registry='http://HOST/r'\nsave-exact",
        "registry=wrong\nregistry=http://HOST/${FOLDER}${UNSET?}\n[section]\nregistry=wrong",
        "${KEY}=http://HOST/r#comment",
        "[unclosed\n\nx=\"\\q\"\ny='\nz=a\\\nregistry=http://HOST/r"
      })
  void anNpmrcIsReadAsNpmReadsIt(String text) {
    npmrc(text);
    assertEquals("r", askedFolder(under("FOLDER", "r", "KEY", "registry")));
  }

  @Test
  void withNoUrlAndNoRegistryTheErrorSaysHowToNameOne() {
    assertFails(
        IO_FAILURE, () -> indexOf("a", under()), "--registry URL", ".npmrc", "npm_config_registry");
    npmrc("registry=${MIRROR}");
    assertFails(IO_FAILURE, () -> indexOf("a", under()), "the variable MIRROR, which is not set");
    assertFails(
        IO_FAILURE,
        () -> indexOf("a", under("MIRROR", "mirror.test")),
        "registry is no http: or https: URL");
  }

  @Test
  void aScopeHasItsOwnRegistryAndLogin() throws IOException {
    try (NpmRegistry company = new NpmRegistry(other)) {
      project.needs(company.publish("@corp/ui", "1.0.0"));
      npmrc("@corp:registry=http://OTHER\n//OTHER/:_authToken=${TOKEN}");
      LockedHost.Builder options = under("TOKEN", "s3cret").registry(registry.url());
      assertEquals("module.exports = '@corp/ui@1.0.0'", indexOf("@corp/ui", options));
      assertEquals(INDEX, indexOf("a", options));
      assertEquals(List.of("Bearer s3cret"), logins(other));
      assertEquals(List.of("none"), logins(registry.server));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "//HOST/:_auth=YWRhOnB3, Basic YWRhOnB3",
    "//HOST/:username=ada|//HOST/:_password=cHc=, Basic YWRhOnB3",
    "registry=http://ada:pw@HOST/, Basic YWRhOnB3",
    "//HOST:_authToken=wide|//HOST/a/:_authToken=narrow, Bearer narrow",
    "//HOST/:_authToken=\\${TOKEN}\\;, Bearer ${TOKEN};",
    "//HOST/b/:_authToken=other|_authToken=unscoped|//HOST/:username=ada, none"
  })
  void theLoginWithTheLongestPrefixIsSent(String lines, String expected) {
    npmrc("registry=http://HOST\n" + lines.replace('|', '\n'));
    assertEquals(INDEX, indexOf("a", under("TOKEN", "unused")));
    assertEquals(List.of(expected), logins(registry.server));
  }

  @Test
  void aLoginMayComeFromAVariableAndServesAllOfItsRegistrysServer() {
    registry.server.on("/files/a.tgz", Served.reply(200, registry.tarballOf(a)));
    project.needs(a, "'resolved': '" + registry.url() + "files/a.tgz'");
    npmrc("registry=http://HOST/npm/");
    assertEquals(INDEX, indexOf("a", under("npm_config_//" + host + "/npm/:_authToken", "T_1")));
    assertEquals(List.of("Bearer T_1"), logins(registry.server));
  }

  @Test
  void aLoginFollowsNoRedirectToAnotherServer() {
    registry.server.on(a.path(), Served.status(307, "Location: " + other.url("/blob")));
    other.on("/blob", Served.reply(200, registry.tarballOf(a)));
    npmrc("//HOST/:_authToken=s3cret");
    assertEquals(INDEX, indexOf("a", options()));
    assertEquals(List.of("none"), logins(other));
  }

  @ParameterizedTest
  @ValueSource(strings = {"registry", "@other:registry"})
  void aLoginForAnEncryptedRegistryIsNotSentInTheClear(String key) {
    registry.server.on("/a.tgz", Served.reply(200, registry.tarballOf(a)));
    project.needs(a, "'resolved': '" + registry.url() + "a.tgz'");
    npmrc(key + "=https://HOST\n//HOST/:_authToken=s3cret");
    assertEquals(INDEX, indexOf("a", under()));
    assertEquals(List.of("none"), logins(registry.server));
  }

  @ParameterizedTest
  @CsvSource({
    "'', Add a login to .npmrc",
    "//HOST/:_authToken=s3cret, Check the login",
    "registry=http://ada:s3cret@HOST, Check the login",
    "//HOST/:_authToken=${NPM_TOKEN}, 'variable NPM_TOKEN, which is not set'",
    "//HOST/:_authToken=\"s3cret\\n\", cannot be sent"
  })
  void aRefusalSaysWhatToDoAndShowsNoLogin(String line, String advice) {
    registry.server.on(a.path(), Served.status(401));
    npmrc("registry=http://HOST\n" + line);
    StringWriter trace = new StringWriter();
    assertFails(IO_FAILURE, () -> indexOf("a", under()), advice)
        .printStackTrace(new PrintWriter(trace));
    assertFalse(trace.toString().contains("s3cret"), trace::toString);
  }

  @Test
  void aUrlOfTheStandardShapeIsFetchedFromTheMirrorAndAnyOtherFromItsOwnServer() {
    Published scoped = registry.publish("@s/b", "1.0.0");
    Published elsewhere = registry.publish("c", "1.0.0");
    other.on("/c.tgz", Served.reply(200, registry.tarballOf(elsewhere)));
    project
        .needs(a, "'resolved': '" + other.url("/npm" + a.path()) + "'")
        .needs(scoped, "'resolved': '" + other.url("/@s%2fb/-/@s/b-1.0.0.tgz") + "'")
        .needs(elsewhere, "'resolved': '" + other.url("/c.tgz") + "'");
    npmrc("//HOST/:_authToken=s3cret");
    for (String name : List.of("a", "@s/b", "c")) assertContains(indexOf(name, options()), name);
    assertEquals(List.of("GET " + a.path(), "GET " + scoped.path()), registry.server.log());
    assertEquals(List.of("none"), logins(other));
  }

  @ParameterizedTest
  @CsvSource({"never, 1", "elsewhere.test, 1", "127.0.0.1, 0", "npmjs, 0"})
  void aSettingKeepsTheLockfilesServer(String replaced, int requests) {
    other.on(a.path(), Served.reply(200, registry.tarballOf(a)));
    project.needs(a, "'resolved': '" + other.url(a.path()) + "'");
    npmrc("replace-registry-host=" + replaced);
    assertEquals(INDEX, indexOf("a", options()));
    assertEquals(requests, other.log().size());
  }

  @Test
  void withoutARegistryTheLockfilesUrlIsUsed() {
    project.needs(a, "'resolved': '" + registry.server.url(a.path()) + "'").write();
    assertEquals(INDEX, indexOf("a", under()));
  }

  @Test
  void aRegistryThatKeepsTarballsElsewhereIsAskedWhere() {
    String document =
        "{'versions': {'1.0.0': {'dist': {'tarball': '" + registry.server.url(a.path()) + "'}}}}";
    other.on("/a", NpmRegistry.json(document));
    assertEquals(INDEX, indexOf("a", under().registry(other.url("/"))));
  }

  @Test
  void aNameCannotLeadOutOfTheRegistry() {
    project.needs("a", "1", a.entry().replace("'name': 'a'", "'name': '../../admin?'")).write();
    assertFails(
        IO_FAILURE, () -> indexOf("a", options()), "no registry can have a package of this name");
    assertEquals(List.of(), registry.server.log());
  }

  @ParameterizedTest
  @ValueSource(strings = {"proxy", "https-proxy"})
  void aProxyIsUsedUnlessTheServerIsExempt(String key) {
    other.otherwise(Served.status(502));
    npmrc(key + "=http://ada:pw@OTHER\nfetch-retries=0");
    assertFails(IO_FAILURE, () -> indexOf("a", options()), "502");
    assertEquals(List.of("GET " + registry.server.url(a.path())), other.log());
    assertEquals("Basic YWRhOnB3", other.received().get(0).headers().get("Proxy-Authorization"));
    assertEquals(INDEX, indexOf("a", options().setting("noproxy", "example.test,127.0.0.1")));
  }

  @Test
  void certificatesComeFromAFileASettingOrNodesVariable() throws Exception {
    SelfSigned certificate = SelfSigned.make(home);
    Trees.write(home, "ca.pem", certificate.pem(), "junk.pem", "junk");
    try (NpmRegistry secure =
        new NpmRegistry(new LoopbackServer(certificate.context().getServerSocketFactory()))) {
      secure.publish("a", "1.0.0");
      String use = "registry=" + secure.url() + "\n";
      npmrc(use);
      assertFails(
          IO_FAILURE,
          () -> indexOf("a", under("NODE_EXTRA_CA_CERTS", "/absent")),
          "does not trust its certificate");
      assertEquals(INDEX, indexOf("a", under("NODE_EXTRA_CA_CERTS", home + "/ca.pem")));
      String inline = "ca[]=\"" + certificate.pem().replace("\n", "\\n") + "\"";
      for (String line :
          List.of("cafile=~/ca.pem", "//" + secure.url().host() + "/:cafile=../ca.pem", inline)) {
        Files.delete(cachedFiles().get(0));
        npmrc(use + line);
        assertEquals(INDEX, indexOf("a", under()), line);
      }
      Files.delete(cachedFiles().get(0));
      for (String file : List.of("~/junk.pem", "~/absent.pem")) {
        npmrc(use + "cafile=" + file);
        assertFails(
            IO_FAILURE, () -> indexOf("a", under()), "Cannot read the certificates in " + file);
      }
    }
  }

  @Test
  void aUrlThatNoTarballCanComeFromIsRefused() {
    for (String resolved : List.of("ftp://files.test/a.tgz", "a.tgz")) {
      project.needs(a, "'resolved': '" + resolved + "'").write();
      assertFails(IO_FAILURE, () -> indexOf("a", options()), "is no http:, https: or file: URL");
    }
    assertThrows(
        IllegalArgumentException.class, () -> under().registry(Url.parse("file:///registry/")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<html>", "[]", "{'versions': {'1.0.0': {'dist': {'tarball': 'file:///a.tgz'}}}}"})
  void aRegistryThatNamesNoTarballOnAServerHasNone(String document) {
    other.on("/a", NpmRegistry.json(document));
    assertFails(IO_FAILURE, () -> indexOf("a", under().registry(other.url("/"))), a.path(), "404");
  }
}
