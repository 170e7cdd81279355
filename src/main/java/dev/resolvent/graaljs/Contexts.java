package dev.resolvent.graaljs;

import java.util.List;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.io.IOAccess;

/** Builds a context from the user's settings and those that the adapter depends on. */
final class Contexts {

  private Contexts() {}

  static Engine sharedEngine() {
    return Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
  }

  static Context build(List<Consumer<Context.Builder>> settings, Sources sources) {
    try {
      return build(
          Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false"),
          settings,
          sources);
    } catch (IllegalArgumentException e) {
      // A context on a shared engine refuses the engine's options. A builder can neither tell
      // whether it has such an engine nor drop an option, so the settings go on a fresh one.
      // A setting that was wrong for another reason fails there again.
      return build(Context.newBuilder("js"), settings, sources);
    }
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
