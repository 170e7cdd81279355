package dev.resolvent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.scan.token.TokenList;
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

  /** A file's tokens are all held at once to see how its names are used, which bounds its size. */
  private static final int MOST_BYTES_FOR_UNUSED_IMPORTS = 1 << 20;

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
   * as a value. In a component, or a file of more than 1 MiB, only the former are found. Each
   * equals an import that {@link #scan(String, byte[]) scan} lists.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond 64 MiB or 2,000,000 imports
   */
  public static List<ScannedImport> erasedImports(String fileName, byte[] contents) {
    byte[] source = toUtf8(fileName, contents);
    String extension = extension(fileName);
    boolean canFindUnused =
        (isPlainTypeScript(extension) || extension.equals("tsx"))
            && source.length <= MOST_BYTES_FOR_UNUSED_IMPORTS;
    Set<Integer> unused =
        canFindUnused
            ? UnusedImports.in(new TokenList(source, start(source), extension.equals("tsx")))
            : Set.of();
    Findings findings = read(fileName, source);
    findings.sitesSince(0).removeIf(site -> !site.isTypeOnly && !unused.contains(site.start));
    return findings.toResult().imports();
  }

  /**
   * Scans a source text.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond 64 MiB or 2,000,000 imports
   */
  public static ScanResult scan(String fileName, String text) {
    checkSize(fileName, text.length());
    return read(fileName, text.getBytes(UTF_8)).toResult();
  }

  /**
   * Scans the contents of a file in UTF-8, UTF-16 or Windows-1252.
   *
   * @throws ResolveException with {@code LIMIT_EXCEEDED} beyond 64 MiB or 2,000,000 imports
   */
  public static ScanResult scan(String fileName, byte[] contents) {
    return read(fileName, toUtf8(fileName, contents)).toResult();
  }

  private static byte[] toUtf8(String fileName, byte[] contents) {
    checkSize(fileName, contents.length);
    boolean isUtf16 = contents.length > 1 && !Text.charset(contents[0], contents[1]).equals(UTF_8);
    return isUtf16 ? Text.decode(contents).getBytes(UTF_8) : contents;
  }

  private static Findings read(String fileName, byte[] source) {
    checkSize(fileName, source.length);
    String extension = extension(fileName);
    int start = start(source);
    boolean holdsOnlyTypes = isPlainTypeScript(extension) && isDeclarationFile(fileName, extension);
    Findings findings = new Findings(fileName, source, start, holdsOnlyTypes);
    SourceBlocks blocks = new SourceBlocks(findings);
    switch (extension) {
      case "ts", "mts", "cts" -> blocks.readScript("ts", start, source.length);
      case "tsx" -> blocks.readScript("tsx", start, source.length);
      case "vue", "svelte" ->
          new ComponentReader(findings, start, extension.equals("vue")).readAll();
      case "astro" -> new AstroReader(findings, start).readAll();
      case "mdx" -> new MdxReader(findings, start).readAll();
      case "html", "htm" -> new PageReader(findings, start).readAll();
      default -> {
        StyleSyntax style = StyleSyntax.named(extension);
        if (style == null) blocks.readScript("js", start, source.length);
        else new StyleReader(findings, start, source.length, style).readAll();
      }
    }
    return findings;
  }

  private static boolean isPlainTypeScript(String extension) {
    return extension.equals("ts") || extension.equals("mts") || extension.equals("cts");
  }

  /** The offset after any byte order mark. */
  private static int start(byte[] source) {
    boolean hasMark =
        source.length > 2
            && source[0] == (byte) 0xEF
            && source[1] == (byte) 0xBB
            && source[2] == (byte) 0xBF;
    return hasMark ? 3 : 0;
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
