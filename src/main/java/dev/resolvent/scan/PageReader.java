package dev.resolvent.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the module scripts of an HTML page, and what the page says about resolving them. */
final class PageReader {
  private static final int MOST_IMPORT_MAPS = 1000;

  private final Findings findings;
  private final MarkupCursor cursor;
  private final List<String> importMaps = new ArrayList<>();
  private @Nullable String base;
  private boolean isTemplate;

  /** How many template elements are open. A script inside one does not run. */
  private int inertDepth;

  PageReader(Findings findings, int start) {
    this.findings = findings;
    this.cursor = new MarkupCursor(findings, start, null);
  }

  void readAll() {
    // Site generators take a page with front matter for a template.
    isTemplate = cursor.isAt("---");
    int textStart = cursor.at;
    for (cursor.at = cursor.find("<"); cursor.hasMore(); cursor.at = cursor.find("<")) {
      if (cursor.isAtStartTag() || cursor.isAt("<!--")) {
        noteText(textStart);
        if (cursor.isAt("<!--")) cursor.skipPast("-->");
        else readElement(cursor.readStartTag());
        textStart = cursor.at;
      } else if (cursor.isAt("<%--")) {
        cursor.skipPast("--%>");
      } else if (cursor.isAt("<#--")) {
        isTemplate = true;
        cursor.skipPast("-->");
      } else if (!cursor.isAt("</")) {
        cursor.at++;
      } else if (cursor.readEndTag().equalsIgnoreCase("template") && inertDepth > 0) {
        inertDepth--;
      }
    }
    noteText(textStart);
    findings.page = new ScannedPage(importMaps, base, isTemplate);
  }

  private void noteText(int start) {
    if (!isTemplate) isTemplate = TemplateSigns.areInText(findings.text(start, cursor.at));
  }

  private void readElement(MarkupTag tag) {
    if (!isTemplate) isTemplate = TemplateSigns.areIn(tag);
    String name = tag.name().toLowerCase(Locale.ROOT);
    int start = cursor.at;
    switch (name) {
      case "script" -> {
        // Browsers take no notice of the slash in "<script/>", but XHTML and templates do.
        if (!tag.isEmpty()) cursor.skipText(name);
        if (!isTemplate) isTemplate = TemplateSigns.areInCode(findings.text(start, cursor.at));
        if (inertDepth == 0) readScript(tag, start);
      }
      case "title", "textarea", "noscript", "xmp" -> {
        if (!tag.isEmpty()) cursor.skipText(name);
        noteText(start);
      }
      case "style" -> cursor.skipText(name);
      case "template" -> inertDepth += tag.isEmpty() ? 0 : 1;
      case "base" -> {
        MarkupTag.Attribute href = tag.attribute("href");
        if (base == null && href != null) base = urlIn(href);
      }
      default -> {}
    }
  }

  private void readScript(MarkupTag tag, int start) {
    String type = tag.keyword("type");
    if (type.equals("importmap") && importMaps.size() < MOST_IMPORT_MAPS)
      importMaps.add(findings.text(start, cursor.at));
    if (!type.equals("module")) return;
    findings.hasModuleSyntax = true;
    // Thymeleaf replaces any plain "src" with the value of its own attribute.
    MarkupTag.Attribute replacement = tag.attribute("th:src");
    if (replacement == null) replacement = tag.attribute("data-th-src");
    MarkupTag.Attribute src = replacement != null ? replacement : tag.attribute("src");
    if (src == null) {
      readInlineScript(start);
    } else if (!src.value().isBlank()) {
      ReferenceSite site = findings.addReference(ScannedReference.Kind.PAGE_SCRIPT, src.start());
      site.specifier = urlIn(src);
      site.isLiteral = replacement == null && !TemplateSigns.areInUrl(src.value());
      site.isLeftToRuntime = tag.attribute("vite-ignore") != null;
      isTemplate |= src.value().contains("{");
    }
  }

  private void readInlineScript(int start) {
    int earlier = findings.siteCount();
    new SourceBlocks(findings).readScript("js", start, cursor.at);
    for (ImportSite site : findings.sitesSince(earlier)) {
      boolean isGlob = site instanceof ReferenceSite reference && reference.glob != null;
      if (site.isConfirmed
          && site.isLiteral
          && !isGlob
          && TemplateSigns.areInSpecifier(findings.textOf(site))) {
        site.makeComputed();
        isTemplate = true;
      }
    }
  }

  /** The value of an attribute, with the only character reference that is usual in a URL undone. */
  private static String urlIn(MarkupTag.Attribute attribute) {
    return attribute.value().strip().replace("&amp;", "&");
  }
}
