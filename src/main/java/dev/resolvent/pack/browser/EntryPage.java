package dev.resolvent.pack.browser;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.scan.script.LineCursor;
import dev.resolvent.scan.script.TextEdits;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An HTML page among the entries. Its module scripts are packed, and it is made to load them. */
final class EntryPage {
  private static final Pattern LOCAL_FILE =
      Pattern.compile(
          "(?i)<(?:link|img|script)\\s[^<>]*?\\b(?:href|src)=[\"'](?!//)([^\"':#<>]+)[\"']");

  /** A script element between two offsets, from its start to the end of its start tag. */
  private record Tag(int from, int to, PackUnit script) {}

  final Url file;

  private final byte[] source;
  private final List<Tag> tags = new ArrayList<>();

  /** In lower case, with one character for each byte. */
  private final String markup;

  EntryPage(PackContext context, Url file) {
    this.file = file;
    String text = context.sources.text(file);
    this.source = text.getBytes(UTF_8);
    this.markup = new String(source, ISO_8859_1).toLowerCase(Locale.ROOT);
    ScanResult scan = ImportScanner.scan("page.html", source);
    if (!scan.imports().isEmpty())
      context.findings.addBroken(
          ImportEdge.broken(
              file,
              scan.imports().get(0),
              new ResolveException(
                  INVALID_REQUEST,
                  "An inline script's imports cannot be packed. Move it to a file.")),
          true);
    LineCursor cursor = new LineCursor(source);
    List<String> packed = new ArrayList<>();
    for (ScannedReference script : scan.references()) {
      if (script.kind() != ScannedReference.Kind.PAGE_SCRIPT || script.isComputed()) continue;
      if (add(context, script, cursor.offsetOf(script.line(), script.column())))
        packed.add(script.specifier());
    }
    for (Matcher local = LOCAL_FILE.matcher(text); local.find(); ) {
      if (!packed.contains(local.group(1)))
        context.findings.warn(
            context.names.of(file)
                + " names "
                + Text.quoted(local.group(1))
                + ", which is no module script, so the pack does not hold it.");
    }
  }

  private boolean add(PackContext context, ScannedReference script, int at) {
    try {
      Url found = context.resolution.reference(script.specifier(), file).url();
      if (!found.isFile()) return false;
      PackUnit unit = context.importable(ImportTargets.imported(found, ""), file);
      int end = markup.indexOf('>', at);
      tags.add(new Tag(markup.lastIndexOf("<script", at), end < 0 ? source.length : end, unit));
    } catch (ResolveException e) {

      context.findings.addBroken(
          ImportEdge.broken(file, script.asImport(), e).withReference(script), true);
    }
    return true;
  }

  List<PackUnit> scripts() {
    return tags.stream().map(Tag::script).toList();
  }

  byte[] with(PageHead head) {
    TextEdits edits = new TextEdits();
    int endOfHead = markup.indexOf("</head>");
    int first = tags.isEmpty() ? source.length : tags.get(0).from();
    edits.insert(endOfHead < 0 ? first : Math.min(first, endOfHead), head.links());
    for (Tag tag : tags) {
      String written = new String(source, tag.from(), tag.to() - tag.from(), UTF_8);
      String others =
          written.replaceAll("(?i)\\s(src|integrity)\\s*=\\s*(\"[^\"]*\"|'[^']*'|\\S+)", "");
      edits.replace(tag.from(), tag.to(), others + " " + head.attributes("src", tag.script()));
    }
    return edits.applyTo(source);
  }
}
