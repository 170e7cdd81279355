package dev.resolvent.pack.compile;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.url.Url;

/**
 * The exported {@code SourceCompiler}, as this package knows it, which lies below that interface.
 * Pass {@code compiler::compile}.
 */
@FunctionalInterface
public interface Transpiler {
  String transpile(Url file, String source, JsonObject options);
}
