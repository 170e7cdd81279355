package dev.resolvent.cli;

import static dev.resolvent.testing.Errors.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path directory;

  private int run(InputStream in, Terminal terminal, String... arguments) {
    return new Cli(in, terminal, directory.toString(), Map.of()).run(arguments);
  }

  @ParameterizedTest
  @CsvSource({"xterm, ^[2mReading^[0m<^[K", "dumb, ''"})
  void progressIsWipedByTheNextLine(String kind, String shown) {
    Terminal terminal = new Terminal(out, err, true, Map.of("TERM", kind));
    terminal.accept("Reading");
    terminal.println("one" + terminal.styled(Terminal.Style.BAD, ""));
    terminal.println("two");
    assertEquals(shown, err.toString(UTF_8).replace('\u001b', '^').replace('\r', '<'));
    assertEquals("one\ntwo\n", out.toString(UTF_8));
  }

  @Test
  void helpHasColourOnATerminal() {
    assertEquals(
        0, run(InputStream.nullInputStream(), new Terminal(out, err, true, Map.of()), "--help"));
    assertContains(out.toString(UTF_8), "\u001b[");
  }

  @Test
  void aReaderThatHasGoneEndsTheCommandQuietly() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Terminal terminal = new Terminal(closed, err, false, Map.of());
    assertEquals(141, run(InputStream.nullInputStream(), terminal, "completion"));
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void inputThatCannotBeReadIsAnError() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertEquals(1, run(closed, new Terminal(out, err, false, Map.of()), "batch"));
    assertContains(err.toString(UTF_8), "Cannot use standard input or output: Stream closed");
  }
}
