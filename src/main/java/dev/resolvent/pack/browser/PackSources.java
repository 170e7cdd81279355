package dev.resolvent.pack.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.Host;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.compile.CompiledModule;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.script.BuildConstants;
import dev.resolvent.scan.script.TextEdits;
import dev.resolvent.url.Url;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads sources as UTF-8, each time that they are asked for, so that none need stay in the heap.
 */
final class PackSources {
  private static final int MOST_BYTES = 32 << 20;

  private final Host host;
  private final Compilation compilation;
  private final BuildConstants constants;
  private final Map<Url, SoftReference<CompiledModule>> compiled = new HashMap<>();
  private final Map<Url, TextEdits> prunings = new HashMap<>();

  PackSources(Host host, Compilation compilation, BuildConstants constants) {
    this.host = host;
    this.compilation = compilation;
    this.constants = constants;
  }

  String text(Url file) {
    if (file.equals(PackUnit.EMPTY)) return "";
    return Text.decode(PackFile.bytesOf(host, file, MOST_BYTES));
  }

  /** A script as JavaScript. */
  byte[] javaScript(Url file) {
    return (needsCompiler(file) ? compile(file).code() : text(file)).getBytes(UTF_8);
  }

  void checkCompiles(Url file) {
    if (needsCompiler(file)) compile(file);
  }

  /** A script as JavaScript, with its constants filled in and without its dead branches. */
  byte[] pruned(Url file) {
    byte[] source = javaScript(file);
    return prunings
        .computeIfAbsent(file, unused -> constants.editsFor(file.toString(), source))
        .applyTo(source);
  }

  /** An import at the place that it has in the file that the user wrote. */
  ScannedImport inSource(Url file, ScannedImport found) {
    return needsCompiler(file) ? compile(file).inSource(found) : found;
  }

  private static boolean needsCompiler(Url file) {
    return file.isFile() && Compilation.isNeededFor(file);
  }

  private CompiledModule compile(Url file) {
    SoftReference<CompiledModule> kept = compiled.get(file);
    CompiledModule module = kept == null ? null : kept.get();
    if (module == null) {
      module = compilation.compile(file);
      compiled.put(file, new SoftReference<>(module));
    }
    return module;
  }
}
