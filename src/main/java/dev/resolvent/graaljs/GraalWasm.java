package dev.resolvent.graaljs;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.jspecify.annotations.Nullable;

/** Whether GraalWasm, on which the global {@code WebAssembly} rests, can be used in this JVM. */
enum GraalWasm {
  ABSENT,
  JDK_TOO_OLD,
  USABLE;

  /** GraalWasm starts on JDK 17, but calls methods of JDK 21 as it parses most modules. */
  private static final int LEAST_JDK = 21;

  static GraalWasm find() {
    if (!isVisibleTo(Context.class.getClassLoader())
        && !isVisibleTo(Thread.currentThread().getContextClassLoader())) return ABSENT;
    return Runtime.version().feature() < LEAST_JDK ? JDK_TOO_OLD : USABLE;
  }

  /** Asking an engine for its languages would mean starting one first. */
  private static boolean isVisibleTo(@Nullable ClassLoader loader) {
    return loader != null && loader.getResource("org/graalvm/wasm/WasmLanguage.class") != null;
  }

  /** What a user has to do whose script has found no {@code WebAssembly}. */
  String advice() {
    return switch (this) {
      case ABSENT ->
          "WebAssembly needs org.graalvm.wasm:wasm-language on the class path, and JDK 21 or later.";
      case JDK_TOO_OLD ->
          "WebAssembly does not work on JDK %d. GraalWasm needs JDK 21 or later, such as JDK 25."
              .formatted(Runtime.version().feature());
      case USABLE -> "WebAssembly needs an engine that permits \"wasm\", and js.webassembly on.";
    };
  }

  static Context.Builder newContext() {
    PolyglotAccess access =
        PolyglotAccess.newBuilder()
            .allowEvalBetween("js", "wasm")
            .allowBindingsAccess("js")
            .allowBindingsAccess("wasm")
            .build();
    // GraalJS demands that access, through which it reaches GraalWasm.
    return Context.newBuilder("js", "wasm")
        .allowPolyglotAccess(access)
        .option("js.webassembly", "true");
  }
}
