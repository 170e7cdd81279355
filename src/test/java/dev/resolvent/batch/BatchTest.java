package dev.resolvent.batch;

import static dev.resolvent.testing.Errors.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resolvent.testing.Trees;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
  private static final String GOOD =
      "{\"algorithm\":\"node-cjs\",\"specifier\":\"./é\",\"parent\":\"file:///m.js\",\"files\":{\"file:///é.js\":\"\"}}";
  private static final String ANSWER =
      "{\"url\":\"file:///%C3%A9.js\",\"format\":\"undetermined\"}";

  private static List<String> run(byte[] input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Batch.run(new ByteArrayInputStream(input), out, new Session(ProcessContext.none())::respond);
    return out.toString(UTF_8).lines().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void readsInputAsPeopleSaveIt(String charset, boolean marked) throws IOException {
    String input = (marked ? "\uFEFF" : "") + "\r\n" + GOOD + "\r\n \r\n" + GOOD;
    assertEquals(List.of(ANSWER, ANSWER), run(input.getBytes(Charset.forName(charset))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      {"algorithm": ¦ line 1 of the input: column 14
      [] ¦ must be a JSON object
      {} ¦ 'algorithm' is missing
      {"algorithm":"deno"} ¦ 'algorithm' must be one of bare
      {"algorithm":"bare","specifier":1} ¦ 'specifier' must be a string
      {"algorithm":"bare","specifier":"a","parent":"m.js"} ¦ 'parent' must be an absolute URL
      {BARE,"events":"yes"} ¦ 'events' must be true or false
      {BARE,"options":[]} ¦ 'options' must be an object
      {BARE,"options":{"conditions":[["a"],"b"]}} ¦ 'options.conditions' must be a list of strings
      {BARE,"options":{"extension":[]}} ¦ 'options.extension' is unknown
      {BARE,"files":{"a.js":""}} ¦ 'files' has the key 'a.js'
      {BARE,"files":{"file:///a.js":1}} ¦ 'files' must map
      {BARE,"invalidate":"all"} ¦ 'invalidate' must be true, false or a list
      {BARE,"invalidate":["a.js"]} ¦ 'invalidate' must list absolute URLs
      {"algorithm":"node-cjs",REST,"options":{"searchPaths":["lib"]}} ¦ must be a list of file: URLs
      {"algorithm":"node-cjs",REST,"options":{"searchPaths":["data:a"]}} ¦ must be a list of file: URLs
      {"algorithm":"node-cjs",REST,"options":{"pnp":1}} ¦ 'options.pnp' must be true, false, or the URL
      {"algorithm":"jk",REST,"options":{"scriptDirectory":"data:a"}} ¦ must be the URL of a directory
      {"algorithm":"jk",REST,"files":{},"options":{"libs":["lib/"]}} ¦ list URLs that end in a slash
      {"algorithm":"jspm",REST,"files":{},"options":{"importMap":{},"importMapFile":"file:///m.json"}} ¦ cannot be given with importMap
      {"algorithm":"bundler",REST,"options":{"mainFields":"main"}} ¦ 'options.mainFields' must be a list
      {"algorithm":"bundler",REST,"options":{"preset":"deno"}} ¦ must be browser, node or none
      {"algorithm":"bundler",REST,"options":{"alias":[1]}} ¦ 'options.alias' must list objects
      {"algorithm":"bundler",REST,"options":{"alias":[{"name":"a"}]}} ¦ 'options.alias' must list objects
      {"algorithm":"bundler",REST,"options":{"restrictions":[{"path":"/a","regex":"b"}]}} ¦ must list directories
      {"algorithm":"bundler",REST,"options":{"roots":["src"]}} ¦ 'src' is no absolute path or URL
      {"algorithm":"bundler",REST,"options":{"tsconfig":{"configFile":"/t.json","references":[]}}} ¦ 'options.tsconfig.references' must be auto
      {"algorithm":"imports","specifier":"#a"} ¦ 'manifest' is missing
      """)
  void aBadLineNamesTheFieldAndTheNextIsAnswered(String line, String complaint) throws IOException {
    String bad =
        line.replace("BARE", "\"algorithm\":\"bare\",REST")
            .replace("REST", "\"specifier\":\"a\",\"parent\":\"file:///m.js\"");
    List<String> responses = run((bad + "\n" + GOOD + "\n").getBytes(UTF_8));
    assertContains(responses.get(0), "INVALID_REQUEST", complaint);
    assertEquals(ANSWER, responses.get(1));
  }

  @Test
  void readsALineThatIsTooLongForMemory() throws IOException {
    String padded = GOOD.replace("\"\"}", "\"" + "x".repeat(9 << 20) + "\"}");
    assertEquals(List.of(ANSWER, ANSWER), run((padded + "\n" + GOOD).getBytes(UTF_8)));
  }

  @Test
  void holdsAConversationAndCanForgetTheDisk(@TempDir Path directory) throws Exception {
    String request =
        "{\"algorithm\":\"node-cjs\",\"specifier\":\"./a\",\"parent\":\""
            + Trees.write(directory)
            + "\",\"invalidate\":true}\n";
    PipedOutputStream requests = new PipedOutputStream();
    PipedInputStream in = new PipedInputStream(requests);
    PipedOutputStream out = new PipedOutputStream();
    BufferedReader responses =
        new BufferedReader(new InputStreamReader(new PipedInputStream(out), UTF_8));
    FutureTask<Boolean> batch =
        new FutureTask<>(
            () -> {
              Batch.run(in, out, new Session(ProcessContext.none())::respond);
              return true;
            });
    new Thread(batch).start();
    for (String expected : List.of("MODULE_NOT_FOUND", "\"url\"")) {
      requests.write(request.getBytes(UTF_8));
      requests.flush();
      assertContains(responses.readLine(), expected);
      Trees.write(directory, "a.js", "");
    }
    requests.close();
    assertTrue(batch.get());
  }

  @Test
  void aLineThatPassesALimitOrMeetsABugIsAnsweredWithItsCode() throws IOException {
    assertContains(run("[".repeat(100_000).getBytes(UTF_8)).get(0), "LIMIT_EXCEEDED", "line 1");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Batch.run(
        new ByteArrayInputStream("1\n2".getBytes(UTF_8)),
        out,
        request -> {
          if (request.toString().equals("1")) throw new IllegalStateException("oops");
          throw new OutOfMemoryError();
        });
    assertContains(out.toString(UTF_8), "INTERNAL", "oops", "LIMIT_EXCEEDED", "-Xmx");
  }

  @Test
  void inUtf16HalfOfACharacterEndsNoLine() throws IOException {
    String request = GOOD.replace("é", "\u010A");
    assertEquals(
        List.of(ANSWER.replace("%C3%A9", "%C4%8A")),
        run(request.getBytes(Charset.forName("UTF-16LE"))));
    assertEquals(List.of(), run(new byte[0]));
  }
}
