package dev.resolvent.graaljs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.io.IOAccess;

/** Builds a context from the user's settings and those that the adapter depends on. */
final class Contexts {
  private static final String WARN = "engine.WarnInterpreterOnly";

  private Contexts() {}

  static Engine sharedEngine() {
    return Engine.newBuilder().option(WARN, "false").build();
  }

  /**
   * A shared engine refuses a context that has options for the engine, or a language that the
   * engine does not permit. A builder can neither tell whether it has such an engine nor drop an
   * option, so the settings go on ever plainer builders. A setting that is wrong for another reason
   * fails on the last one too.
   */
  static Context build(List<Consumer<Context.Builder>> settings, Sources sources, GraalWasm wasm) {
    boolean hasWasm = wasm == GraalWasm.USABLE;
    List<Context.Builder> attempts = new ArrayList<>();
    attempts.add(
        (hasWasm ? GraalWasm.newContext() : Context.newBuilder("js")).option(WARN, "false"));
    if (hasWasm) attempts.add(GraalWasm.newContext());
    for (Context.Builder attempt : attempts) {
      try {
        return build(attempt, settings, sources);
      } catch (IllegalArgumentException e) {
        // The next builder asks less of the engine.
      }
    }
    return build(Context.newBuilder("js"), settings, sources);
  }

  private static Context build(
      Context.Builder context, List<Consumer<Context.Builder>> settings, Sources sources) {
    context.option("js.text-encoding", "true").option("js.stack-trace-api", "true");
    for (Consumer<Context.Builder> setting : settings) setting.accept(context);
    return context
        .allowIO(IOAccess.newBuilder().fileSystem(new ModuleFileSystem(sources)).build())
        .allowExperimentalOptions(true)
        .option("js.esm-bare-specifier-relative-lookup", "true")
        .option("js.esm-eval-returns-exports", "true")
        .option("js.commonjs-require", "false")
        .option("js.load", "true")
        .option("js.async-context", "true")
        .option("js.print-no-newline", "true")
        .build();
  }
}
