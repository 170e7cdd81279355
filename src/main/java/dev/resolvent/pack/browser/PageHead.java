package dev.resolvent.pack.browser;

import dev.resolvent.graph.map.MapText;
import dev.resolvent.pack.browser.PackUnit.Role;
import java.util.ArrayList;
import java.util.List;

/** What a page needs in order to load some entries, with URLs that start from one base. */
final class PageHead {
  private final UnitPaths layout;
  private final HashedFiles files;
  private final UnitGraph graph;
  private final String base;
  private final List<PackUnit> entries;

  /** What the entries import statically, and the entries themselves. */
  final List<PackUnit> modules = new ArrayList<>();

  /** In the order in which the modules would add them. */
  final List<PackUnit> sheets = new ArrayList<>();

  PageHead(
      UnitPaths layout, HashedFiles files, UnitGraph graph, String base, List<PackUnit> entries) {
    this.layout = layout;
    this.files = files;
    this.graph = graph;
    this.base = base;
    this.entries = entries;
    // A sheet that a module imports as a value is that module's to apply.
    for (PackUnit unit :
        graph.reach(
            entries, (from, link) -> link.isStatic() && link.target().role() != Role.SHEET)) {
      (unit.role() == Role.SHEET ? sheets : modules).add(unit);
      if (unit.role() == Role.SHEET_LOADER) sheets.add(unit.as(Role.SHEET));
    }
  }

  String urlOf(PackUnit unit) {
    return base + files.pathOf(unit);
  }

  /** The map for all that the entries may load. */
  String importMap() {
    MapText map = new MapText();
    for (PackUnit unit :
        graph.reach(
            entries, (from, link) -> from.role() != Role.WORKER && from.role() != Role.SHEET)) {
      map.add(null, base + layout.keyOf(unit), urlOf(unit));
      // Chromium 156 crashes on importing a style sheet that has a hash in the map.
      if (unit.role() != Role.ASSET && unit.role() != Role.WORKER && unit.role() != Role.SHEET)
        map.addHash(List.of(urlOf(unit)), files.integrityOf(unit));
    }
    return map.toJson();
  }

  /** The map, the style sheets and the preloads. */
  String links() {
    StringBuilder html =
        new StringBuilder("<script type=\"importmap\">" + importMap() + "</script>\n");
    for (PackUnit sheet : sheets)
      html.append("<link rel=\"stylesheet\" " + attributes("href", sheet) + " crossorigin>\n");
    for (PackUnit module : modules)
      html.append("<link rel=\"modulepreload\" " + attributes("href", module) + ">\n");
    return html.toString();
  }

  /** The same, and a script for each entry. */
  String html() {
    StringBuilder html = new StringBuilder(links());
    for (PackUnit entry : entries) {
      if (entry.role() != Role.SHEET)
        html.append("<script type=\"module\" " + attributes("src", entry) + "></script>\n");
    }
    return html.toString();
  }

  /** A base has no quote and no angle bracket, and a path has only plain characters. */
  String attributes(String name, PackUnit unit) {
    String url = urlOf(unit).replace("&", "&amp;");
    return name + "=\"" + url + "\" integrity=\"" + files.integrityOf(unit) + "\"";
  }
}
