package dev.resolvent.graaljs;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.pack.SourceCompiler;
import dev.resolvent.url.Url;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Compiles each file once for all contexts of a pool, and again only if it has changed. */
final class CachingCompiler implements SourceCompiler {
  private record Output(String source, JsonObject options, String code) {}

  private final SourceCompiler compiler;
  private final Map<Url, Output> outputs = new ConcurrentHashMap<>();

  CachingCompiler(SourceCompiler compiler) {
    this.compiler = compiler;
  }

  @Override
  public String compile(Url file, String source, JsonObject options) {
    return outputs
        .compute(
            file,
            (key, last) ->
                last != null && last.source().equals(source) && last.options().equals(options)
                    ? last
                    : new Output(source, options, compiler.compile(file, source, options)))
        .code();
  }
}
