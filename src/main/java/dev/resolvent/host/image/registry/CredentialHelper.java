package dev.resolvent.host.image.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.image.format.Documents;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Asks a {@code docker-credential-NAME} program for a login. */
final class CredentialHelper {
  private static final int MOST_SECONDS = 60;
  private static final int LONGEST_REPLY = 64 << 10;

  private CredentialHelper() {}

  /** Returns the login under the first of the keys that the helper knows. */
  static Login ask(String name, List<String> keys, Map<String, String> environment)
      throws IOException {
    String program = "docker-credential-" + name;
    if (!name.matches("[\\w.-]+")) {
      throw new IOException(Text.quoted(name) + " is no credential helper's name");
    }
    for (String key : keys) {
      Login login = run(program, key, environment);
      if (login != null) return login;
    }
    throw new IOException(program + " has no login for " + keys.get(0));
  }

  private static @Nullable Login run(String program, String key, Map<String, String> environment)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(locate(program, environment).toString(), "get");
    builder.environment().putAll(environment);
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (InputStream reply = process.getInputStream()) {
      try (OutputStream question = process.getOutputStream()) {
        question.write(key.getBytes(UTF_8));
      }
      var read = new FutureTask<>(() -> reply.readNBytes(LONGEST_REPLY));
      Thread reader = new Thread(read, "resolvent-credentials");
      reader.setDaemon(true);
      reader.start();
      return login(read.get(MOST_SECONDS, TimeUnit.SECONDS), program);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + program);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(program + " gave no answer", e);
    } finally {
      process.destroyForcibly();
    }
  }

  /**
   * Reads the helper's reply. A helper that has no login for the registry replies with plain text
   * instead of JSON.
   */
  private static @Nullable Login login(byte[] reply, String program) throws IOException {
    JsonObject login =
        new String(reply, UTF_8).strip().startsWith("{")
            ? SavedLogins.secrets(reply)
            : JsonObject.EMPTY;
    String secret = Documents.string(login.get("Secret"));
    if (secret.isEmpty()) return null;
    return Login.of(Documents.string(login.get("Username")), secret, " from " + program);
  }

  private static Path locate(String program, Map<String, String> environment) throws IOException {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String directory : path.split(File.pathSeparator, -1)) {
      for (String extension : List.of("", ".exe", ".cmd")) {
        Path file = Path.of(directory.replace("\"", ""), program + extension);
        if (file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file)) return file;
      }
    }
    throw new IOException(program + " is not on the PATH");
  }
}
