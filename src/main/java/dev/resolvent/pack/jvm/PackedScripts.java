package dev.resolvent.pack.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.host.Host;
import dev.resolvent.host.size.SizeLimit;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.compile.CompiledModule;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.url.Url;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads scripts as GraalJS will see them, and later gives each file's bytes for the pack. */
final class PackedScripts {
  /** Compiled code beyond this many characters is not kept, and is compiled again to be written. */
  private static final int MOST_KEPT = 8 << 20;

  /** The JavaScript of a file. {@code compiled} is null unless it is TypeScript or JSX. */
  record Script(ByteBuffer code, ScanResult scan, @Nullable CompiledModule compiled) {
    boolean hasShebang() {
      return code.limit() > 1 && code.get(0) == '#' && code.get(1) == '!';
    }

    /** Whether a name stands anywhere in the code. A large script is not decoded for this. */
    boolean mentions(String name) {
      ByteBuffer word = ByteBuffer.wrap(name.getBytes(UTF_8));
      for (int at = 0, end = word.limit(); end <= code.limit(); at++, end++) {
        if (code.get(at) == word.get(0)
            && !isInName(at - 1)
            && !isInName(end)
            && code.slice(at, word.limit()).equals(word)) return true;
      }
      return false;
    }

    private boolean isInName(int at) {
      return at >= 0 && at < code.limit() && Character.isLetterOrDigit((char) code.get(at));
    }

    ScannedImport inSource(ScannedImport each) {
      return compiled == null ? each : compiled.inSource(each);
    }
  }

  private final Host host;
  private final Compilation compilation;
  private final Set<Url> compiled = new HashSet<>();
  private final Map<Url, String> kept = new HashMap<>();
  private long keptLength;

  PackedScripts(Host host, Compilation compilation) {
    this.host = host;
    this.compilation = compilation;
  }

  Script read(Url file) {
    if (!Compilation.isNeededFor(file)) {
      byte[] bytes = bytesOf(file);
      // Whatever its name is, GraalJS takes it for JavaScript.
      return new Script(
          ByteBuffer.wrap(bytes), ImportScanner.scan(file.name() + ".js", bytes), null);
    }
    CompiledModule module = compilation.compile(file);
    if (compiled.add(file) && keptLength + module.code().length() <= MOST_KEPT) {
      keptLength += module.code().length();
      kept.put(file, module.markedCode());
    }
    return new Script(ByteBuffer.wrap(module.code().getBytes(UTF_8)), module.scan(), module);
  }

  byte[] bytesOf(Url file) {
    return PackFile.bytesOf(host, file, SizeLimit.SOURCE);
  }

  PackFile.Contents contentsOf(Url file) {
    if (!compiled.contains(file)) return PackFile.copyOf(host, file);
    String code = kept.get(file);
    return code != null
        ? PackFile.text(code)
        : out -> PackFile.text(compilation.compile(file).markedCode()).writeTo(out);
  }
}
