package dev.resolvent.host.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileReadingTest {
  @ParameterizedTest
  @CsvSource({"ab, 4", "abcdefg, 7"})
  void aFileThatChangesWhileItIsReadIsReadToItsNewEnd(
      String later, long lastChecked, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.js"), "abcd");
    List<Long> checked = new ArrayList<>();
    byte[] bytes =
        FileReading.bytes(
            file,
            100,
            size -> {
              checked.add(size);
              try {
                Files.writeString(file, later);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    assertEquals(later, new String(bytes, UTF_8));
    assertEquals(lastChecked, checked.get(checked.size() - 1));
  }
}
