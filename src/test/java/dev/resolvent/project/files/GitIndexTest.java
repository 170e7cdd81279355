package dev.resolvent.project.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.resolvent.host.MemoryHost;
import dev.resolvent.url.Url;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GitIndexTest {
  private static final Url APP = Url.parse("file:///app/");

  /** An index with another extension, and then the link to a shared index whose hash is zero. */
  private static byte[] index(int version, int hashBytes, String... paths) {
    ByteBuffer out =
        ByteBuffer.allocate(4096).put("DIRC".getBytes(UTF_8)).putInt(version).putInt(paths.length);
    int previous = 0;
    for (String path : paths) {
      int start = out.position();
      out.put(new byte[40 + hashBytes]).putShort((short) (version == 3 ? 0x4000 : 0));
      if (version == 3) out.putShort((short) 0);
      if (version == 4 && previous > 127) out.put((byte) (0x80 | ((previous >> 7) - 1)));
      if (version == 4) out.put((byte) (previous & 0x7F));
      out.put(path.getBytes(UTF_8)).put((byte) 0);
      if (version < 4) out.put(new byte[(start - out.position()) & 7]);
      previous = path.length();
    }
    out.put("TREE".getBytes(UTF_8)).putInt(3).put(new byte[3]);
    out.put("link".getBytes(UTF_8)).putInt(hashBytes).put(new byte[2 * hashBytes]);
    return Arrays.copyOf(out.array(), out.position());
  }

  @ParameterizedTest
  @CsvSource({"2, 20", "3, 20", "4, 20", "4, 32"})
  void whatEitherHalfOfASplitIndexTracksIsASource(int version, int hashBytes) {
    List<String> tracked = List.of("lib/" + "long".repeat(40) + ".js", "x.js", "y.js");
    MemoryHost.Builder host =
        MemoryHost.builder()
            .file(APP + ".git", "gitdir: ../records")
            .file(APP + ".gitignore", "lib\n*.js")
            .file("file:///records/config", hashBytes == 32 ? "objectFormat = sha256" : "")
            .file(
                Url.parse("file:///records/index"),
                index(version, hashBytes, tracked.get(0), tracked.get(1)))
            .file(
                Url.parse("file:///records/sharedindex." + "00".repeat(hashBytes)),
                index(version, hashBytes, tracked.get(2)));
    for (String path : List.of(tracked.get(0), "lib/made.js", "made.js", "x.js", "y.js"))
      host.file(APP + path, "");
    ProjectFiles files = new ProjectFiles(host.build());
    assertEquals(
        tracked.stream().map(APP::resolve).toList(), new SourceFiles(files, APP, 10).sources());
    assertEquals(Map.of(), files.faults());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void anotherVersionIsRefused(int version) {
    assertThrows(IllegalArgumentException.class, () -> GitIndex.parse(index(version, 20), 20));
  }
}
