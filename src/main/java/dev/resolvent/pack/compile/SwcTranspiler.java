package dev.resolvent.pack.compile;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;
import java.util.Locale;
import java.util.Set;

/** Compiles with swc4j. This class names none of its classes, since they may be absent. */
public final class SwcTranspiler implements Transpiler {
  /** The platforms for which Maven finds a native library. The POM has a profile for each. */
  public static final Set<String> PLATFORMS =
      Set.of("linux-x86_64", "macos-arm64", "windows-x86_64");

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
              + ": TypeScript and JSX need a compiler. "
              + adviceOn(platform()),
          absent);
    }
  }

  static String adviceOn(String platform) {
    return PLATFORMS.contains(platform)
        ? "Add %1$s:%2$s and %1$s-%3$s:%2$s to the class path, or supply a SourceCompiler."
            .formatted("com.caoccao.javet:swc4j", VERSION, platform)
        : "We know of no native library of swc4j %s for %s, so supply a SourceCompiler, or compile the sources first."
            .formatted(VERSION, platform);
  }

  /** This machine, as the names of swc4j's artifacts spell it. */
  public static String platform() {
    return platformOf(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  static String platformOf(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT).replaceFirst(" .*", "");
    return (name.equals("mac") ? "macos" : name)
        + "-"
        + processor.replace("aarch64", "arm64").replace("amd64", "x86_64");
  }
}
