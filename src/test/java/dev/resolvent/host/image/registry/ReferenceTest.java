package dev.resolvent.host.image.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.host.ContainerImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "r.example/lib, https://r.example/, r.example/lib:latest",
    "R.Example:443/a/b__c.d--e:V_1.0, https://r.example/, r.example/a/b__c.d--e:V_1.0",
    "localhost:5000/lib:1, http://localhost:5000/, localhost:5000/lib:1",
    "[::1]:5000/lib:1, http://[::1]:5000/, [::1]:5000/lib:1",
    "127.0.0.1.example/lib:1, https://127.0.0.1.example/, 127.0.0.1.example/lib:1",
    "https://localhost/lib:1, https://localhost/, localhost/lib:1",
    "http://intranet/lib:1, http://intranet/, intranet/lib:1",
    "localhost/lib:1, http://localhost/, localhost/lib:1",
    "lib, https://registry-1.docker.io/, docker.io/library/lib:latest",
    "lib.js:1.2, https://registry-1.docker.io/, docker.io/library/lib.js:1.2",
    "team/lib:1, https://registry-1.docker.io/, docker.io/team/lib:1",
    "docker://lib:1, https://registry-1.docker.io/, docker.io/library/lib:1",
    "docker.io/lib:1, https://registry-1.docker.io/, docker.io/library/lib:1",
    "index.docker.io/team/lib:1, https://registry-1.docker.io/, docker.io/team/lib:1",
    "registry.hub.docker.com/team/lib:1, https://registry-1.docker.io/, docker.io/team/lib:1",
    "registry-1.docker.io/lib:1, https://registry-1.docker.io/, registry-1.docker.io/library/lib:1",
    "docker://r.example/lib:1, https://r.example/, r.example/lib:1",
    "oci://r.example/lib:1/, https://r.example/, r.example/lib:1"
  })
  void parses(String text, String origin, String name) {
    assertEquals(origin, Reference.parse(text).origin().toString());
    assertEquals(name, Reference.parse(text).toString());
    assertEquals("oci://" + name + "/", ContainerImage.parse(text).root().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "missing.tar, no such file",
    "build/missing.tar.gz:1, no such file",
    "'', neither a path",
    "Team/lib, lower-case",
    "r.example/Lib, lower-case",
    "r.example/a/../b, lower-case",
    "r.example/lib?x, lower-case",
    "r.example/lib:, no valid tag",
    "r.example/lib@md5:00, no sha256",
    "r.example:99999/lib, no valid host",
    "https://user:s3cret@r.example/lib, cannot hold a password"
  })
  void refuses(String text, String why) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Reference.parse(text)).getMessage();
    assertTrue(message.contains(why) && !message.contains("s3cret"), message);
  }
}
