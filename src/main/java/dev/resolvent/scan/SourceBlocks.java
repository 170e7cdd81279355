package dev.resolvent.scan;

import dev.resolvent.scan.token.Tokenizer;

/** Reads a script or a style sheet that lies between two offsets, such as a component's block. */
final class SourceBlocks {
  private final Findings findings;

  SourceBlocks(Findings findings) {
    this.findings = findings;
  }

  void readScript(String language, int start, int end) {
    boolean isTypeScript = language.equals("ts") || language.equals("typescript");
    switch (language) {
      case "", "js", "javascript", "mjs", "babel", "jsx", "ts", "typescript", "tsx" -> {
        Tokenizer tokens = new Tokenizer(findings.source, start, end, !isTypeScript);
        new ImportReader(tokens, findings, isTypeScript || language.equals("tsx")).readAll();
      }
      default -> findings.addUnreadLanguage(language);
    }
  }

  void readStyle(MarkupTag tag, int start, int end) {
    String language = tag.keyword("lang");
    // Svelte's preprocessors also take the language from a media type.
    if (language.isEmpty()) language = tag.keyword("type").replace("text/", "");
    StyleSyntax syntax = language.isEmpty() ? StyleSyntax.CSS : StyleSyntax.named(language);
    if (syntax != null) new StyleReader(findings, start, end, syntax).readAll();
    else if (end > start) findings.addUnreadLanguage(language);
  }

  /** Adds the {@code src} of a script as an import. */
  void addImport(MarkupTag tag) {
    MarkupTag.Attribute src = tag.attribute("src");
    if (src == null || src.value().isEmpty() || src.value().startsWith("{")) return;
    findings.addLiteral(ScannedImport.Kind.IMPORT, src.start(), src.end()).specifier = src.value();
  }

  /** Adds the {@code src} of another block as a reference. */
  void addReference(ScannedReference.Kind kind, MarkupTag tag) {
    MarkupTag.Attribute src = tag.attribute("src");
    if (src == null || src.value().isEmpty()) return;
    ReferenceSite site = findings.addReference(kind, src.start());
    site.isLiteral = true;
    site.specifier = src.value();
  }
}
