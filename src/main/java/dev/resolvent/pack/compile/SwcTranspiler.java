package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import java.util.Locale;

/** Compiles with swc4j. This class names none of its classes, since they may be absent. */
public final class SwcTranspiler implements Transpiler {
  private static final String VERSION = "2.2.0";

  @Override
  public String transpile(Url file, String source, JsonObject options) {
    // The jar of the native library cannot be a module, so both of swc4j's are on the class path.
    ClassLoader loader = SwcTranspiler.class.getClassLoader();
    if (loader != null) SwcTranspiler.class.getModule().addReads(loader.getUnnamedModule());
    try {
      return NativeStack.callFor(file, source, () -> new SwcCall(file, source, options).run());
    } catch (LinkageError absent) {
      throw new ResolveException(
          INVALID_REQUEST,
          "Cannot compile "
              + file
              + ": TypeScript and JSX need a compiler. Add com.caoccao.javet:swc4j:"
              + VERSION
              + " and com.caoccao.javet:swc4j-"
              + platform()
              + ":"
              + VERSION
              + " to the class path, or supply a SourceCompiler.",
          absent);
    }
  }

  private static String platform() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String system =
        name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "macos" : "linux";
    return system + (System.getProperty("os.arch", "").equals("aarch64") ? "-arm64" : "-x86_64");
  }
}
