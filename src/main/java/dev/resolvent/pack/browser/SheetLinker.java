package dev.resolvent.pack.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.pack.browser.LinkedUnit.Fault;
import dev.resolvent.pack.browser.LinkedUnit.Link;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.scan.script.LineCursor;
import dev.resolvent.scan.script.TextEdits;
import dev.resolvent.scan.token.Lexemes;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Links a style sheet. No import map applies there, so it names its files with their hashes. */
final class SheetLinker {
  private static final Pattern TAILWIND = Pattern.compile("@(tailwind|apply)\\s");

  /** A URL between two offsets, and the query and the fragment that it ends in. */
  private record Place(int from, int to, PackUnit target, String suffix) {}

  private final PackContext context;
  private final LinkedUnit linked;
  private final Url file;
  private final List<Place> places = new ArrayList<>();

  SheetLinker(PackContext context, LinkedUnit linked) {
    this.context = context;
    this.linked = linked;
    this.file = linked.unit.source();
  }

  void link() {
    String text = context.sources.text(file);
    if (TAILWIND.matcher(text).find())
      warn(1, "It has rules for Tailwind, which a pack does not run.");
    byte[] source = text.getBytes(UTF_8);
    LineCursor cursor = new LineCursor(source);
    for (ScannedReference reference : ImportScanner.scan("sheet.css", source).references()) {
      try {
        link(reference, source, cursor.offsetOf(reference.line(), reference.column()));
      } catch (ResolveException e) {
        ImportEdge edge = ImportEdge.broken(file, reference.asImport(), e);
        linked.faults.add(new Fault(edge.withReference(reference), true));
      }
    }
    linked.contents = out -> out.write(linkedText());
  }

  private void link(ScannedReference reference, byte[] source, int from) {
    String written = reference.specifier();
    Url found = reference.isComputed() ? null : context.resolution.reference(written, file).url();
    if (found == null || !found.isFile()) {
      warn(reference.line(), "The pack holds nothing for the URL " + Text.quoted(written) + ".");
      return;
    }
    PackUnit target = ImportTargets.fetched(found);
    boolean isQuoted = source[from] == '"' || source[from] == '\'';
    int to = isQuoted ? Lexemes.stringEnd(source, from, source.length) + 1 : from;
    while (!isQuoted && to < source.length && source[to] != ')') to += source[to] == '\\' ? 2 : 1;
    String suffix = written.replaceFirst("^[^?#]*", "").replaceAll("[\"\\\\\\s]", "");
    places.add(new Place(from, Math.min(to, source.length), target, suffix));
    linked.links.add(new Link(target, false, true));
  }

  private void warn(int line, String message) {
    context.findings.warn(file, line, message);
  }

  private byte[] linkedText() {
    TextEdits edits = new TextEdits();
    UnitPaths layout = context.layout;
    for (Place place : places) {
      String path = UnitPaths.relative(layout.keyOf(linked.unit), layout.pathOf(place.target()));
      edits.replace(place.from(), place.to(), '"' + path + place.suffix() + '"');
    }
    return edits.applyTo(context.sources.text(file).getBytes(UTF_8));
  }
}
