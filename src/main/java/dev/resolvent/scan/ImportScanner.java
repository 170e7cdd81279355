package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds the imports and the other references in scripts, components, style sheets and pages.
 *
 * <pre>{@code
 * ScanResult result = ImportScanner.scan("app.ts", "import { h } from 'preact'");
 * result.imports().get(0).specifier(); // preact
 * }</pre>
 *
 * <p>A scan takes linear time and never fails on bad syntax. The file's name chooses the syntax and
 * appears in errors; it may be a path, or a URL without a query. A name for which there is {@link
 * #canScan no reader} is read as JavaScript.
 */
public final class ImportScanner {
  private static final int MOST_BYTES = 64 << 20;
  private static final Set<String> EXTENSIONS =
      Set.of("js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx", "vue", "svelte", "astro", "mdx");

  private ImportScanner() {}

  /** Whether the name ends in the extension of a script, or of a component that compiles to one. */
  public static boolean isScript(String fileName) {
    return EXTENSIONS.contains(extension(fileName));
  }

  /** Whether the name ends in the extension of a script, a style sheet or a page that is read. */
  public static boolean canScan(String fileName) {
    String extension = extension(fileName);
    return EXTENSIONS.contains(extension)
        || StyleSyntax.named(extension) != null
        || extension.equals("html")
        || extension.equals("htm");
  }

  /**
   * Estimates which imports tsc leaves out of a TypeScript file, unless {@code
   * verbatimModuleSyntax} is set: those that are type-only, and those none of whose names is used
   * as a value. They equal those that {@link #scan(String, byte[]) scan} lists.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond 64 MiB or 2,000,000 imports
   */
  public static List<ScannedImport> erasedImports(String fileName, byte[] contents) {
    return scan(fileName, contents).imports().stream().filter(ScannedImport::isTypeOnly).toList();
  }

  /**
   * Scans a source text.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond 64 MiB or 2,000,000 imports
   */
  public static ScanResult scan(String fileName, String text) {
    checkSize(fileName, text.length());
    return scanUtf8(fileName, text.getBytes(UTF_8));
  }

  /**
   * Scans the contents of a file in UTF-8, UTF-16 or Windows-1252.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond 64 MiB or 2,000,000 imports
   */
  public static ScanResult scan(String fileName, byte[] contents) {
    checkSize(fileName, contents.length);
    boolean isUtf16 = contents.length > 1 && !Text.charset(contents[0], contents[1]).equals(UTF_8);
    return isUtf16 ? scan(fileName, Text.decode(contents)) : scanUtf8(fileName, contents);
  }

  private static ScanResult scanUtf8(String fileName, byte[] source) {
    checkSize(fileName, source.length);
    String extension = extension(fileName);
    int start = hasByteOrderMark(source) ? 3 : 0;
    boolean forbidsJsx =
        extension.equals("ts") || extension.equals("mts") || extension.equals("cts");
    Findings findings =
        new Findings(fileName, source, start, forbidsJsx && isDeclarationFile(fileName, extension));
    StyleSyntax style = StyleSyntax.named(extension);
    switch (extension) {
      case "vue", "svelte" ->
          new ComponentReader(findings, start, extension.equals("vue")).readAll();
      case "astro" -> new AstroReader(findings, start).readAll();
      case "mdx" -> new MdxReader(findings, start).readAll();
      case "html", "htm" -> new PageReader(findings, start).readAll();
      default -> {
        if (style != null) new StyleReader(findings, start, source.length, style).readAll();
        else
          new SourceBlocks(findings)
              .readScript(
                  forbidsJsx ? "ts" : extension.equals("tsx") ? "tsx" : "js", start, source.length);
      }
    }
    return findings.toResult();
  }

  private static boolean hasByteOrderMark(byte[] source) {
    return source.length > 2
        && source[0] == (byte) 0xEF
        && source[1] == (byte) 0xBB
        && source[2] == (byte) 0xBF;
  }

  /** TypeScript takes both "a.d.ts" and "a.d.css.ts" for declarations. */
  private static boolean isDeclarationFile(String fileName, String extension) {
    int name = Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1;
    return extension.equals("ts")
        ? fileName.indexOf(".d.", name) >= 0
        : fileName.endsWith(".d." + extension);
  }

  private static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static void checkSize(String fileName, int size) {
    if (size > MOST_BYTES) {
      throw new ResolveException(
          ErrorCode.LIMIT_EXCEEDED,
          "Cannot scan " + Text.printable(fileName) + ": it is larger than the limit of 64 MiB");
    }
  }
}
