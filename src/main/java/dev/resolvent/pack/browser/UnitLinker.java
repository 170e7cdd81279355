package dev.resolvent.pack.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.pack.browser.LinkedUnit.Link;
import dev.resolvent.pack.browser.PackUnit.Role;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

/** Links one unit by its role, and writes the small modules that have no source of their own. */
final class UnitLinker {
  /** A JSON object with more keys than this exports only those that are imported by name. */
  private static final int MOST_JSON_NAMES = 200;

  private final PackContext context;
  private final LinkedUnit linked;
  private final PackUnit unit;
  private final Url file;

  private UnitLinker(PackContext context, PackUnit unit) {
    this.context = context;
    this.linked = new LinkedUnit(unit);
    this.unit = unit;
    this.file = unit.source();
  }

  static LinkedUnit link(PackContext context, PackUnit unit) {
    UnitLinker linker = new UnitLinker(context, unit);
    linker.link();
    return linker.linked;
  }

  private void link() {
    switch (unit.role()) {
      case SCRIPT -> {
        if (ScriptFormats.isJson(file)) linkJson();
        else ScriptLinker.link(context, linked);
      }
      case FACADE, NODE_FACADE -> linkFacade();
      case WORKER -> linkWorker();
      case WORKER_CLASS -> {
        String url = urlOf(unit.as(Role.WORKER));
        write(
            () ->
                "export default function (options) { return new Worker(%s, { ...options, type: \"module\" }); }\n"
                    .formatted(url));
      }
      case WORKER_URL -> exportDefault(urlOf(unit.as(Role.WORKER)));
      case URL -> exportDefault(urlOf(ImportTargets.fetched(file)));
      case TEXT ->
          write(() -> "export default " + new JsonString(context.sources.text(file)) + ";\n");
      case SHEET_LOADER -> {
        String text = importRuntime() + "$pack.addSheet(" + urlOf(unit.as(Role.SHEET)) + ");\n";
        write(() -> text);
      }
      case SHEET -> new SheetLinker(context, linked).link();
      case ASSET -> linked.contents = PackFile.copyOf(context.project.host(), file);
      case RUNTIME ->
          write(() -> "const NODE_ENV = " + new JsonString(context.nodeEnv) + ";\n" + runtime());
    }
  }

  private void write(Supplier<String> text) {
    linked.contents = out -> out.write(text.get().getBytes(UTF_8));
  }

  private String link(PackUnit target, boolean isStatic) {
    linked.links.add(new Link(target, isStatic, true));
    return context.layout.literal(unit, target);
  }

  private String urlOf(PackUnit target) {
    return "import.meta.resolve(" + link(target, false) + ")";
  }

  private String importRuntime() {
    return "import * as $pack from " + link(PackUnit.RUNTIME, true) + ";\n";
  }

  private void exportDefault(String value) {
    write(() -> "export default " + value + ";\n");
  }

  private void linkJson() {
    try {
      if (JsonValue.parse(context.sources.text(file)) instanceof JsonObject object
          && object.size() <= MOST_JSON_NAMES)
        context.exportedNames.addShown(file, object.toMap().keySet());
    } catch (JsonException e) {
      throw ResolveException.unreadable(file, e);
    }
    linked.isLazy = true;
    write(
        () ->
            "var value; export function load() { return value ??= JSON.parse(%s); }\n"
                .formatted(new JsonString(context.sources.text(file))));
  }

  private void linkFacade() {
    String head =
        importRuntime() + "import { load } from " + link(unit.as(Role.SCRIPT), true) + ";\n";
    write(
        () -> {
          StringBuilder text = new StringBuilder(head).append("var all = load(), main = ");
          text.append(unit.role() == Role.FACADE ? "$pack.defaultOf(all)" : "all");
          text.append(";\nexport { main as default };\n");
          int count = 0;
          for (String name : context.exportedNames.of(file)) {
            JsonString literal = new JsonString(name);
            text.append(
                "var $%1$s = $pack.member(all, %2$s); export { $%1$s as %2$s };\n"
                    .formatted(count++, literal));
          }
          return text.toString();
        });
  }

  private void linkWorker() {
    if (context.formats.standsAlone(file)) {
      linked.contents = out -> out.write(context.sources.pruned(file));
      return;
    }
    String script = link(context.importable(unit.as(Role.SCRIPT), file), true);
    write(() -> "import " + script + ";\n");
  }

  private static String runtime() {
    try (InputStream in = requireNonNull(UnitLinker.class.getResourceAsStream("runtime.js"))) {
      // A checkout on Windows must not change the hash.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new IllegalStateException("The library's jar cannot be read", e);
    }
  }
}
