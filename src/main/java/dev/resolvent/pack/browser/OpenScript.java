package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.pack.browser.LinkedUnit.Fault;
import dev.resolvent.pack.browser.LinkedUnit.Link;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.script.Declarations;
import dev.resolvent.scan.script.ScriptTokens;
import dev.resolvent.scan.script.TextEdits;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.LinkedHashMap;
import java.util.Map;

/** A script while it is being linked: its tokens, and the changes that it has gathered so far. */
final class OpenScript {
  /** The name of the runtime in a script. Every other name that is added starts with it. */
  static final String RUNTIME = "$pack";

  final PackContext context;
  final LinkedUnit linked;
  final Url file;
  final ScriptTokens tokens;
  final Declarations declarations;
  final TextEdits edits = new TextEdits();
  final boolean isInstalled;

  /** The modules that are imported as a whole for the code that is added, each with its name. */
  private final Map<PackUnit, String> namespaces = new LinkedHashMap<>();

  OpenScript(PackContext context, LinkedUnit linked) {
    this.context = context;
    this.linked = linked;
    this.file = linked.unit.source();
    this.tokens = ScriptTokens.of(file.toString(), context.sources.pruned(file));
    this.declarations = new Declarations(tokens);
    this.isInstalled = file.isFile() && Paths.isInNodeModules(file);
  }

  /** Notes a link, and returns the string literal that names its target. */
  String link(PackUnit target, boolean isStatic, boolean isNeeded) {
    linked.links.add(new Link(target, isStatic, isNeeded));
    return context.layout.literal(linked.unit, target);
  }

  /** Imports all of a module, and returns the name under which the script has it. */
  String namespaceOf(PackUnit target, boolean isNeeded) {
    link(target, true, isNeeded);
    return namespaces.computeIfAbsent(
        target, unused -> target.equals(PackUnit.RUNTIME) ? RUNTIME : RUNTIME + namespaces.size());
  }

  String runtime() {
    return namespaceOf(PackUnit.RUNTIME, true);
  }

  /** The declarations for {@link #namespaceOf}, on one line. */
  String addedImports() {
    StringBuilder text = new StringBuilder();
    namespaces.forEach(
        (target, name) ->
            text.append("import * as " + name + " from ")
                .append(context.layout.literal(linked.unit, target))
                .append("; "));
    return text.toString();
  }

  void fail(ScannedImport source, ResolveException error, boolean isNeeded) {
    ImportEdge edge = ImportEdge.broken(file, context.sources.inSource(file, source), error);
    linked.faults.add(new Fault(edge, isNeeded));
  }

  void warn(int line, String message) {
    context.findings.warn(file, line, message);
  }

  int lineOf(int token) {
    int line = 1;
    for (int i = 0; i < tokens.start(token); i++) if (tokens.source()[i] == '\n') line++;
    return line;
  }

  static ResolveException unsupported(String message) {
    return new ResolveException(INVALID_REQUEST, message);
  }
}
