package dev.resolvent.manifest.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class JsonOutputTest {
  private static final String PAIR = Character.toString(0x1F600);
  private static final String LONE = PAIR.substring(0, 1);

  @Test
  void escapesSurrogatesOnlyInAStringThatHasALoneOne() {
    StringWriter out = new StringWriter();

    JsonOutput.compact(out).object().field(PAIR, PAIR + LONE).field(LONE, PAIR).end();

    assertEquals(
        "{\"" + PAIR + "\":\"\\ud83d\\ude00\\ud83d\",\"\\ud83d\":\"" + PAIR + "\"}",
        out.toString());
  }
}
