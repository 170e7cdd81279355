package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.batch.Dialect;
import dev.resolvent.cli.terminal.Terminal;
import dev.resolvent.graph.GeneratedImportMap;
import dev.resolvent.host.Host;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Project;
import dev.resolvent.project.model.Sites;
import dev.resolvent.url.Url;
import java.util.List;

/** Runs {@code resolvent importmap}. */
final class ImportMapCommand {
  private ImportMapCommand() {}

  /** Naming a CDN is enough to choose the rules that have one. */
  static String defaultAlgorithm(Invocation invocation) {
    return (invocation.has(Flag.CDN) ? Dialect.JSPM : Dialect.BUNDLER).id();
  }

  /** Returns false if no map lets a browser load the entries. */
  static boolean run(
      Invocation invocation, ProjectFlags flags, Terminal terminal, Url workingDirectory) {
    Printer printer = new Printer(terminal, workingDirectory);
    try (Project project = flags.withEntries(workingDirectory, terminal).open()) {
      GeneratedImportMap.Builder builder =
          project.importMap(base(invocation, flags, project.host(), printer));
      if (invocation.has(Flag.INTEGRITY)) builder.integrity();
      GeneratedImportMap map;
      try {
        map = builder.build();
      } catch (ResolveException e) {
        printer.error(e);
        return false;
      }
      printer.warnings(map.warnings());
      terminal.println(map.toJson());
      return true;
    }
  }

  /**
   * Unless a base is given, it is the first page among the entries, or else the working directory.
   */
  private static Url base(Invocation invocation, ProjectFlags flags, Host host, Printer printer) {
    String page =
        invocation.operands().stream()
            .filter(entry -> Sites.isPage(flags.locate(entry)))
            .findFirst()
            .orElse(".");
    String given = invocation.value(Flag.BASE, page);
    Url base = flags.locate(given);
    if (!base.isFile())
      throw new ResolveException(
          INVALID_REQUEST, "--base takes the page's directory on disk, not " + Text.quoted(given));
    if (host.exists(base)) return base.directory();
    printer.warnings(List.of("--base names " + Text.quoted(given) + ", which does not exist."));
    return Sites.isPage(base) ? base.directory() : base.asDirectory();
  }
}
