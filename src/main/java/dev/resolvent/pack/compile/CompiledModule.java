package dev.resolvent.pack.compile;

import dev.resolvent.machine.Format;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.url.Url;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JavaScript for one file of TypeScript or JSX. It serves one thread. */
public final class CompiledModule {
  /** Ends a file that has kept its source's name in a pack. Every later release has to know it. */
  private static final String MARK = "// Compiled by Resolvent.";

  private final Url file;
  private final String source;
  private final String code;
  private final ScanResult scan;
  private @Nullable ScanResult written;

  CompiledModule(Url file, String source, String code) {
    this.file = file;
    this.source = source;
    this.code = code;
    this.scan = ImportScanner.scan(file.name() + ".js", code);
  }

  /** The JavaScript, with the lines of the source. */
  public String code() {
    return code;
  }

  /** The JavaScript as a pack stores it, so that it is not compiled again. */
  public String markedCode() {
    return isMarked(code) ? code : code.stripTrailing() + "\n" + MARK + "\n";
  }

  /** Git may have changed the line endings of a pack that was checked in. */
  static boolean isMarked(String text) {
    return text.stripTrailing().endsWith("\n" + MARK);
  }

  /** What the JavaScript imports. That includes the JSX runtime, and no types. */
  public ScanResult scan() {
    return scan;
  }

  /**
   * {@code MODULE} or {@code COMMONJS}. The compiler keeps the syntax that the source has, so that
   * decides, whatever the package's {@code type} is.
   */
  public Format format() {
    return scan.hasCommonJsSigns() && !scan.hasModuleSyntax() ? Format.COMMONJS : Format.MODULE;
  }

  /**
   * An import of the {@link #scan} as the source has it, with its column and with what comments say
   * about it. An import that the compiler has added stands at the top.
   */
  public ScannedImport inSource(ScannedImport compiled) {
    if (written == null) written = ImportScanner.scan(file.name(), source);
    return Stream.of(
            written.imports().stream(),
            written.computedImports().stream(),
            written.references().stream().map(ScannedReference::asImport))
        .flatMap(imports -> imports)
        .filter(each -> each.specifier().equals(compiled.specifier()))
        .min(
            Comparator.comparing(ScannedImport::isTypeOnly)
                .thenComparingInt(each -> Math.abs(each.line() - compiled.line())))
        .orElseGet(() -> atTheTop(compiled));
  }

  private static ScannedImport atTheTop(ScannedImport added) {
    if (added.kind() != ScannedImport.Kind.IMPORT) return added;
    return ScannedReference.implied(ScannedReference.Kind.URL, added.specifier(), 1, 1).asImport();
  }
}
