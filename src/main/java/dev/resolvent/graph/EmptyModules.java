package dev.resolvent.graph;

import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.script.ImportedNames;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@code data:} modules that stand in for what an alias or a "browser" field sets to false. As
 * under a bundler, the default export is an empty object and every other name is undefined. A
 * browser refuses to import a name that is not exported, so the module lists those that are used.
 */
final class EmptyModules {
  private final Set<String> names = new TreeSet<>();

  static boolean isEmpty(ImportEdge edge) {
    return edge.resolution().filter(found -> found.url().scheme().equals("empty")).isPresent();
  }

  /** {@code sources} gives the bytes of a module, or null. */
  EmptyModules(ModuleGraph graph, Function<Url, byte @Nullable []> sources) {
    for (GraphModule module : graph.modules()) {
      Set<String> specifiers = new HashSet<>();
      for (ImportEdge edge : module.imports()) {
        if (edge.source().kind() == ScannedImport.Kind.IMPORT && isEmpty(edge))
          specifiers.add(edge.source().specifier());
      }
      byte[] source = specifiers.isEmpty() ? null : sources.apply(module.url());
      if (source != null) names.addAll(ImportedNames.in(Text.decode(source), specifiers));
    }
    names.remove("default");
  }

  Url urlFor(ScannedImport source) {
    String type = source.typeAttribute().orElse("");
    if (type.equals("json")) return Url.parse("data:application/json,{}");
    if (type.equals("css")) return Url.parse("data:text/css,");
    StringJoiner exports = new StringJoiner(", ", "; let _; export {", "}").setEmptyValue("");
    for (String name : names) {
      boolean isPlain = name.matches("[A-Za-z_$][\\w$]*");
      exports.add(
          "_ as "
              + (isPlain
                  ? name
                  : PercentEncoding.FILE_PATH.encode(new JsonString(name).toString())));
    }
    return Url.parse("data:text/javascript,export default {}" + exports);
  }
}
