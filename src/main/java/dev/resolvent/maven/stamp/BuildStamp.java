package dev.resolvent.maven.stamp;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.url.encoding.PercentEncoding;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a job saw when it last succeeded, kept in the build directory. It only saves time, so one
 * that cannot be read counts as stale.
 */
public final class BuildStamp {
  private static final String INPUTS = "inputs";
  private static final String WARNINGS = "warnings";
  private static final String QUESTION = "?";
  private static final Set<String> PLATFORM_VARIABLES =
      Set.of("npm_config_os", "npm_config_cpu", "npm_config_libc", "npm_config_legacy_peer_deps");

  private final Path file;
  private final String inputs;

  public BuildStamp(Path directory, String job, String options) {
    // Two executions of one goal must not take turns at one file.
    this.file =
        directory.resolve(
            job.replace(' ', '-') + "-" + Integer.toHexString(options.hashCode()) + ".properties");
    this.inputs = options + " " + plugin() + " " + platform();
  }

  /** Another build of the plugin may pack differently. */
  private static String plugin() {
    CodeSource code = BuildStamp.class.getProtectionDomain().getCodeSource();
    File jar = new File(PercentEncoding.decode(code.getLocation().getPath()));
    return jar + " " + jar.lastModified();
  }

  /** What decides which packages of a lockfile there are. */
  private static String platform() {
    Map<String, String> settings = new TreeMap<>(System.getenv());
    settings.keySet().removeIf(name -> !PLATFORM_VARIABLES.contains(name.toLowerCase(Locale.ROOT)));
    return System.getProperty("os.name") + " " + System.getProperty("os.arch") + " " + settings;
  }

  /** The warnings of the last run, or null if the job has to run again. */
  public @Nullable List<String> warningsIfFresh() {
    Properties saved = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      saved.load(in);
    } catch (IOException | IllegalArgumentException missingOrDamaged) {
      return null;
    }
    if (!inputs.equals(saved.getProperty(INPUTS))) return null;
    for (String key : saved.stringPropertyNames()) {
      if (key.startsWith(QUESTION)
          && !Observations.answerTo(key.substring(1)).equals(saved.getProperty(key))) return null;
    }
    return saved.getProperty(WARNINGS, "").lines().toList();
  }

  /** It is renamed into place, because half of its questions could pass for all of them. */
  public void save(Observations seen, List<String> warnings) throws IOException {
    Properties saved = new Properties();
    saved.setProperty(INPUTS, inputs);
    saved.setProperty(WARNINGS, String.join("\n", warnings));
    seen.all().forEach((question, answer) -> saved.setProperty(QUESTION + question, answer));
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try (OutputStream out = Files.newOutputStream(draft)) {
      saved.store(out, null);
    }
    Files.move(draft, file, ATOMIC_MOVE);
  }

  /** Makes the directory first, so that the job sees the build directory as later builds will. */
  public void prepare() {
    boolean unused = requireNonNull(file.getParent()).toFile().mkdirs();
  }
}
