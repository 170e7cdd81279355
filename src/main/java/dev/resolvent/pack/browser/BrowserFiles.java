package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.JsonOutput;
import dev.resolvent.pack.browser.LinkedUnit.Fault;
import dev.resolvent.pack.browser.PackUnit.Role;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.output.Licences;
import dev.resolvent.pack.output.PackFile;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.project.Project;
import dev.resolvent.project.model.Sites;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds all that a browser's pack is to hold, and what is wrong with it. It writes nothing. */
public final class BrowserFiles {
  private final PackContext context;
  private final Map<Url, PackUnit> entries = new LinkedHashMap<>();
  private final List<EntryPage> pages = new ArrayList<>();
  private final UnitGraph graph;

  /**
   * {@code base} ends in a slash, and has no character that a URL or an attribute must escape. A
   * directory of sources may hold an earlier pack, whose files are no entries.
   */
  public BrowserFiles(
      Project project, Compilation compilation, String nodeEnv, String base, Set<Url> earlierPack) {
    context = new PackContext(project, compilation, nodeEnv, base);
    for (Url file : project.sourceFiles()) {
      if (!earlierPack.contains(file)) addEntry(file);
    }
    if (entries.isEmpty() && findings().errors().isEmpty())
      throw new ResolveException(INVALID_REQUEST, "The entries have no script and no style sheet");
    graph = new UnitGraph(context, starts());
    Set<PackUnit> needed = graph.neededBy(starts());
    for (LinkedUnit linked : graph.all()) {
      for (Fault fault : linked.faults)
        context.findings.addBroken(fault.edge(), fault.isNeeded() && needed.contains(linked.unit));
    }
  }

  private void addEntry(Url file) {
    if (Sites.isPage(file)) {
      EntryPage page = new EntryPage(context, file);
      pages.add(page);
      for (PackUnit script : page.scripts()) entries.put(script.source(), script);

    } else if (ImportTargets.isSheet(file)) {
      entries.put(file, new PackUnit(file, Role.SHEET));
    } else if (!Extensions.isDeclaration(file.name())) {
      entries.put(file, context.importable(ImportTargets.imported(file, ""), file));
    }
  }

  private List<PackUnit> starts() {
    return List.copyOf(entries.values());
  }

  public PackFindings findings() {
    return context.findings;
  }

  /** The files, if the {@link #findings} have no error. */
  public List<PackFile> files() {
    HashedFiles hashed = new HashedFiles(context.layout, graph, starts());
    List<PackFile> files = hashed.files();
    PageHead whole = head(hashed, context.base, starts());
    files.add(new PackFile("importmap.json", null, PackFile.text(whole.importMap() + "\n")));
    files.add(new PackFile("head.html", null, PackFile.text(whole.html())));
    addEntryList(hashed, files);
    // A page lies in the pack, so a relative base, which is meant for pages outside, does not fit.
    String baseOfPages = context.base.startsWith(".") ? "./" : context.base;
    for (EntryPage page : pages) {
      PageHead head = head(hashed, baseOfPages, page.scripts());
      String key = context.layout.keyOf(new PackUnit(page.file, Role.ASSET));
      files.add(new PackFile(key.replace('/', '-'), null, out -> out.write(page.with(head))));
    }
    addLicences(files);
    return files;
  }

  private PageHead head(HashedFiles hashed, String base, List<PackUnit> units) {
    return new PageHead(context.layout, hashed, graph, base, units);
  }

  private void addEntryList(HashedFiles hashed, List<PackFile> files) {
    StringWriter text = new StringWriter();
    JsonOutput json = JsonOutput.forPage(text).object();
    entries.forEach(
        (file, unit) -> {
          PageHead head = head(hashed, context.base, List.of(unit));
          String fragment =
              entries.size() == 1 ? "head.html" : "heads/" + context.layout.keyOf(unit) + ".html";
          if (entries.size() > 1)
            files.add(new PackFile(fragment, null, out -> PackFile.text(head.html()).writeTo(out)));
          // The path of an entry outside the project could tell about the machine that built it.
          boolean isInside = file.isWithin(context.project.directory());
          json.object(isInside ? context.names.of(file) : context.layout.keyOf(unit));
          json.field("url", head.urlOf(unit)).field("head", fragment).array("modulepreload");
          for (PackUnit module : head.modules) json.string(head.urlOf(module));
          json.end().array("stylesheets");
          for (PackUnit sheet : head.sheets) json.string(head.urlOf(sheet));
          json.end().end();
        });
    json.end();
    files.add(new PackFile("entries.json", null, PackFile.text(text + "\n")));
  }

  private void addLicences(List<PackFile> files) {
    context
        .layout
        .folders()
        .forEach(
            (owner, folder) -> {
              for (Url licence : Licences.in(context.project.host(), owner.directory())) {
                String path = folder + UnitPaths.plain(PercentEncoding.decode(licence.name()));
                files.add(
                    new PackFile(path, owner, PackFile.copyOf(context.project.host(), licence)));
              }
            });
  }
}
