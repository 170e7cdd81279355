package dev.resolvent.scan;

import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the blocks of a Vue or Svelte component. Only a script or a style at the top
 * level is a block. One inside another element is markup that the component renders.
 */
final class ComponentReader {
  private final Findings findings;
  private final SourceBlocks blocks;
  private final MarkupCursor cursor;
  private final boolean isVue;

  /** This is null for Vue, whose expressions cannot import. */
  private final @Nullable MarkupExpressions expressions;

  /** The name of the top-level element that is open, and how many of that name are. */
  private @Nullable String outerElement;

  private int outerElements;

  /** How many of Svelte's blocks, such as {@code {#if}}, are open. */
  private int logicBlocks;

  /**
   * Whether a search for the end of a Vue interpolation has already reached the end of the file.
   */
  private boolean lacksInterpolationEnd;

  ComponentReader(Findings findings, int start, boolean isVue) {
    this.findings = findings;
    this.blocks = new SourceBlocks(findings);
    this.isVue = isVue;
    this.expressions = isVue ? null : new MarkupExpressions(findings);
    this.cursor = new MarkupCursor(findings, start, expressions == null ? null : expressions::read);
    cursor.interpolatesInQuotes = true;
  }

  void readAll() {
    findings.hasModuleSyntax = true;
    while (cursor.hasMore()) {
      if (cursor.isAt('{')) readInterpolation();
      else if (!cursor.isAt('<')) cursor.at++;
      else if (cursor.isAt("<!--")) cursor.skipPast("-->");
      else if (cursor.isAt("</")) readEndTag();
      else if (cursor.isAtStartTag()) readElement(cursor.readStartTag());
      else cursor.at++;
    }
  }

  private void readInterpolation() {
    if (expressions != null) {
      if (cursor.isAt("{#")) logicBlocks++;
      if (cursor.isAt("{/") && !cursor.isAt("{/*") && !cursor.isAt("{//")) {
        logicBlocks--;
        cursor.skipPast("}");
      } else {
        cursor.at = expressions.read(cursor.at);
      }
    } else if (outerElement != null && !lacksInterpolationEnd && cursor.isAt("{{")) {
      int end = cursor.find("}}");
      lacksInterpolationEnd = end == findings.source.length;
      cursor.at = lacksInterpolationEnd ? cursor.at + 1 : end;
    } else {
      cursor.at++;
    }
  }

  private void readEndTag() {
    if (cursor.readEndTag().equals(outerElement) && --outerElements == 0) outerElement = null;
  }

  private void readElement(MarkupTag tag) {
    boolean isTopLevel = outerElement == null && logicBlocks <= 0;
    boolean isScript = tag.name().equals("script");
    boolean isStyle = tag.name().equals("style");
    boolean isTemplate = tag.name().equals("template");
    if (isTopLevel && isStyle) blocks.addReference(ScannedReference.Kind.STYLE_URL, tag);
    if (isTopLevel && isVue && isScript) blocks.addImport(tag);
    if (isTopLevel && isVue && isTemplate)
      blocks.addReference(ScannedReference.Kind.TEMPLATE_URL, tag);
    if (!tag.hasContent()) return;
    // In Vue, every block but an HTML template holds plain text, as scripts and styles always do.
    String language = tag.keyword("lang");
    boolean isHtml = language.isEmpty() || language.equals("html");
    if (isScript || isStyle || (isVue && isTopLevel && !(isTemplate && isHtml))) {
      int start = cursor.at;
      cursor.skipText(tag.name());
      if (isTopLevel && isScript) blocks.readScript(language, start, cursor.at);
      if (isTopLevel && isStyle) blocks.readStyle(tag, start, cursor.at);
    } else if (outerElement == null || tag.name().equals(outerElement)) {
      outerElement = tag.name();
      outerElements++;
    }
  }
}
