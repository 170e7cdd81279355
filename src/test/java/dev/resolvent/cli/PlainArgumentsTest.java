package dev.resolvent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resolvent.cli.terminal.Terminal;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PlainArgumentsTest {
  @Provide
  Arbitrary<List<String>> tails() {
    return Arbitraries.of(
            "a",
            "@s/b",
            "",
            "x,y",
            "true",
            "batch",
            "${user.home}",
            "\"q\"",
            "-",
            "--",
            "--json",
            "--from",
            "--conditions",
            "--from=x")
        .list()
        .ofMaxSize(5);
  }

  @Property(seed = "1", tries = 3_000)
  void readsWhatPicocliWould(@ForAll Command command, @ForAll("tails") List<String> tail) {
    String[] arguments =
        Stream.concat(Stream.of(command.id()), tail.stream()).toArray(String[]::new);
    Invocation plain = PlainArguments.parse(arguments);
    if (plain == null) return;
    Terminal silent =
        new Terminal(
            OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false, Map.of());
    assertEquals(Usage.parse(arguments, silent), plain);
  }

  @Test
  void takesTheUsualForm() {
    assertEquals(
        new Invocation(
            Command.RESOLVE,
            List.of("a"),
            Map.of(Flag.FROM, List.of("m.js"), Flag.JSON, List.of())),
        PlainArguments.parse(new String[] {"resolve", "a", "--from", "m.js", "--json"}));
  }
}
