package dev.resolvent.scan;

import dev.resolvent.manifest.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place where a source names another file without importing it, such as a worker, a mock or the
 * {@code url()} of a style sheet. It is immutable.
 */
public final class ScannedReference {
  /** How a reference is written. Later versions may add kinds, so give a switch a default. */
  public enum Kind {
    /** {@code new Worker(new URL("x", import.meta.url))}, or a shared worker or worklet. */
    WORKER,
    /**
     * Any other {@code new URL("x", import.meta.url)}, which may name a directory or a new file.
     */
    URL,
    /** {@code import.meta.resolve("x")}. */
    META_RESOLVE,
    /** {@code import.meta.glob("x")}; see {@link ScannedReference#glob()}. */
    GLOB,
    /** {@code require.resolve("x")}. */
    REQUIRE_RESOLVE,
    /**
     * {@code require.context("x")}, which names a directory; see {@link
     * ScannedReference#context()}.
     */
    REQUIRE_CONTEXT,
    /** A call of what {@code createRequire} has returned, under another name than "require". */
    CREATED_REQUIRE,
    /** {@code module.require("x")}. */
    MODULE_REQUIRE,
    /** {@code jest.mock("x")}, {@code vi.mock("x")} and their relatives. */
    MOCK,
    /** An {@code import("x")} in a JSDoc type, or JSDoc's import tag. */
    JSDOC,
    /** {@code /// <reference path="x" />}. */
    REFERENCE_PATH,
    /** {@code /// <reference types="x" />}. */
    REFERENCE_TYPES,
    /** Angular's {@code templateUrl}, or the {@code src} of a Vue template. */
    TEMPLATE_URL,
    /** Angular's {@code styleUrl} or {@code styleUrls}, or the {@code src} of a style block. */
    STYLE_URL,
    /** An import of plain CSS, or the {@code from} of a CSS module. */
    CSS_IMPORT,
    /** Sass's use and forward rules, and {@code meta.load-css("x")}. */
    SASS_USE,
    /** Sass's import rule. */
    SASS_IMPORT,
    /** Less's import rule. */
    LESS_IMPORT,
    /** A {@code url()} in a style sheet. */
    STYLE_ASSET,
    /** The {@code src} of a page's module script. */
    PAGE_SCRIPT,
    /** Bare's {@code require.addon("x")}. With no argument, its specifier is ".". */
    ADDON,
    /** Bare's {@code require.asset("x")}. */
    ASSET,
    /** The module that Bare's {@code imports} attribute names. Only a graph has this kind. */
    IMPORTS_MAP,
    /** A module's package.json, if that lists {@code assets}. Only a graph has this kind. */
    MANIFEST,
    /** An entry of Bare's {@code resolutions} that no import shows. Only a graph has this kind. */
    PRERESOLVED
  }

  /**
   * The arguments of {@code import.meta.glob}.
   *
   * @param patterns the patterns in order; one that starts with "!" leaves files out
   * @param base the directory that relative patterns start from, or "" for that of the source
   */
  public record Glob(List<String> patterns, String base) {
    /** Copies the patterns. */
    public Glob {
      patterns = List.copyOf(patterns);
    }
  }

  /**
   * Which files {@code require.context} takes from its directory.
   *
   * @param isRecursive whether subdirectories are searched
   * @param expression the source of the regular expression to find in a path such as "./a/b.js"
   * @param flags the flags of that expression
   */
  public record Context(boolean isRecursive, String expression, String flags) {}

  private final Kind kind;
  private final ScannedImport asImport;
  private final boolean isComputed;
  private final boolean isVirtual;
  private final @Nullable Glob glob;
  private final @Nullable Context context;

  ScannedReference(ReferenceSite site, ScannedImport asImport) {
    this.kind = site.referenceKind;
    this.asImport = asImport;
    this.isComputed = !site.isLiteral;
    this.isVirtual = site.isVirtual;
    this.glob = isComputed ? null : site.glob;
    this.context = isComputed ? null : site.context;
  }

  /** A reference that a runtime's rules imply, and that is reported at a line and a column. */
  public static ScannedReference implied(Kind kind, String specifier, int line, int column) {
    ReferenceSite site = new ReferenceSite(kind, ScannedImport.Kind.IMPORT, 0);
    site.isLiteral = true;
    return new ScannedReference(site, new ScannedImport(site, specifier, line, column));
  }

  /**
   * What is named, with its escapes undone. For a glob this is the first pattern, and for a {@link
   * #isComputed computed} reference it is the source of the expression.
   */
  public String specifier() {
    return asImport.specifier();
  }

  /** How the reference is written. */
  public Kind kind() {
    return kind;
  }

  /** The line of the specifier, from 1. */
  public int line() {
    return asImport.line();
  }

  /** The column of the specifier, or of its opening quote, from 1 and in UTF-16 code units. */
  public int column() {
    return asImport.column();
  }

  /** Whether it stands inside a {@code try} block, or has Less's option {@code optional}. */
  public boolean isOptional() {
    return asImport.isOptional();
  }

  /** Whether the text alone does not tell what is named, so that it cannot be resolved. */
  public boolean isComputed() {
    return isComputed;
  }

  /** Whether this is a mock with {@code virtual: true}, whose module need not exist. */
  public boolean isVirtual() {
    return isVirtual;
  }

  /** The arguments of a {@link Kind#GLOB} that is not computed. */
  public Optional<Glob> glob() {
    return Optional.ofNullable(glob);
  }

  /** The further arguments of a {@link Kind#REQUIRE_CONTEXT} that is not computed. */
  public Optional<Context> context() {
    return Optional.ofNullable(context);
  }

  /**
   * The import that is most like this reference. Its kind is {@code REQUIRE} for what follows the
   * rules of {@code require}, such as Jest's mocks; {@code DYNAMIC} for the other calls in a
   * script; and {@code IMPORT} for the rest. References in comments are type-only.
   */
  public ScannedImport asImport() {
    return asImport;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScannedReference that
        && kind == that.kind
        && asImport.equals(that.asImport)
        && isComputed == that.isComputed
        && isVirtual == that.isVirtual
        && Objects.equals(glob, that.glob)
        && Objects.equals(context, that.context);
  }

  @Override
  public int hashCode() {
    return asImport.hashCode();
  }

  @Override
  public String toString() {
    return line()
        + ":"
        + column()
        + " "
        + kind.name().toLowerCase(Locale.ROOT)
        + " "
        + Text.quoted(specifier());
  }
}
