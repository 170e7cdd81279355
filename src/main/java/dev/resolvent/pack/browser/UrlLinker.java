package dev.resolvent.pack.browser;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonString;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.browser.LinkedUnit.Fault;
import dev.resolvent.pack.browser.PackUnit.Role;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.scan.script.Extents;
import dev.resolvent.scan.script.LineCursor;
import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.url.Url;

/** Links what a script names without importing it: workers, URLs of files, and globs. */
final class UrlLinker {
  private final OpenScript script;
  private final ScriptTokens tokens;
  private final PackContext context;

  UrlLinker(OpenScript script) {
    this.script = script;
    this.tokens = script.tokens;
    this.context = script.context;
  }

  void link(ScanResult scan) {
    LineCursor cursor = new LineCursor(tokens.source());
    for (ScannedReference reference : scan.references()) {
      int at = tokens.at(cursor.offsetOf(reference.line(), reference.column()));
      try {
        link(reference, at);
      } catch (ResolveException e) {
        ImportEdge edge = ImportEdge.broken(script.file, reference.asImport(), e);
        // A check lets a glob match nothing, but no browser can run one that is left as it is.
        boolean isGlob = reference.kind() == ScannedReference.Kind.GLOB;
        script.linked.faults.add(
            new Fault(isGlob ? edge : edge.withReference(reference), !script.isInstalled));
      }
    }
  }

  private void link(ScannedReference reference, int at) {
    switch (reference.kind()) {
      case URL, WORKER, META_RESOLVE -> {
        if (reference.asImport().isLeftToRuntime()) return;
        if (!reference.isComputed() && !script.linked.isLazy) linkUrl(reference, at);
        else warnOf(reference, "The pack holds nothing for the computed URL ");
      }
      case GLOB -> new GlobLinker(script).link(reference, at);
      case REQUIRE_CONTEXT ->
          throw OpenScript.unsupported("require.context needs webpack. Use import.meta.glob.");
      case REQUIRE_RESOLVE, CREATED_REQUIRE, MODULE_REQUIRE, ADDON, ASSET ->
          warnOf(reference, "A browser has no path for the file ");
      default -> {}
    }
  }

  private void warnOf(ScannedReference reference, String words) {
    script.warn(reference.line(), words + Text.quoted(reference.specifier()) + ".");
  }

  private void linkUrl(ScannedReference reference, int at) {
    Url found = context.resolution.reference(reference.specifier(), script.file).url();
    if (!found.isFile()) {
      warnOf(reference, "The pack holds nothing for the URL ");
      return;
    }
    boolean isOfModule = reference.kind() == ScannedReference.Kind.META_RESOLVE;
    PackUnit target = ImportTargets.fetched(found);
    // Any script whose URL is taken may be given to a worker.
    if (ImportTargets.isScript(found.withoutQueryAndFragment()))
      target =
          isOfModule
              ? context.importable(target.as(Role.SCRIPT), script.file)
              : target.as(Role.WORKER);
    boolean isWorker = reference.kind() == ScannedReference.Kind.WORKER;
    String key = script.link(target, false, isWorker && !script.isInstalled);
    String suffix = found.toString().substring(target.source().length());
    String url =
        "import.meta.resolve("
            + key
            + ")"
            + (suffix.isEmpty() ? "" : " + " + new JsonString(suffix));
    script.edits.replace(tokens, at, at + 1, isOfModule ? key : url);
    if (target.role() == Role.WORKER && !context.formats.standsAlone(target.source()))
      startAsModule(reference, tokens.parent(at - 1), isWorker);
  }

  /** Bundlers make a classic worker out of a script with imports. Here it must be a module. */
  private void startAsModule(ScannedReference reference, int call, boolean isWorker) {
    if (!isWorker || !tokens.isAny(call - 1, "Worker", "SharedWorker", "register")) {
      if (!tokens.is(call - 1, "addModule"))
        warnOf(reference, "A worker needs { type: \"module\" } to run ");
      return;
    }
    Extents extents = new Extents(tokens);
    int end = extents.ofAssignment(call + 1);
    if (end == Extents.UNSURE) return;
    if (tokens.kind(end) != ',' || tokens.kind(end + 1) == ')') {
      script.edits.insert(tokens.end(end - 1), ", { type: \"module\" }");
    } else if (!tokens.matches(end + 1, "{", "type")) {
      // A shared worker may be given its name in place of options.
      script.edits.insert(
          tokens.start(end + 1), tokens.string(end + 1) == null ? "{ ..." : "{ name: ");
      int close = tokens.partner(call);
      script.edits.insert(
          tokens.end(tokens.is(close - 1, ",") ? close - 2 : close - 1), ", type: \"module\" }");
    }
  }
}
