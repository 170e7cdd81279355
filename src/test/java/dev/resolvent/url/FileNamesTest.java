package dev.resolvent.url;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"file:///a%5Cb", "file:///a%5cb"})
  void aBackslashIsPartOfANameOnlyOnUnix(String text) throws IOException {
    try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix());
        FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      assertEquals("/a\\b", Url.parse(text).toPath(unix).toString());
      assertThrows(
          InvalidUrlException.class,
          () -> Url.parse(text.replace("///", "///C:/")).toPath(windows));
      assertThrows(
          InvalidUrlException.class,
          () -> Url.parse(text.replace("%5C", "%2F").replace("%5c", "%2f")).toPath(unix));
    }
  }
}
