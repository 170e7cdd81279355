package dev.resolvent.scan;

import dev.resolvent.manifest.text.Text;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One import in a source text. It is immutable. */
public final class ScannedImport {
  /** How an import is written. */
  public enum Kind {
    /** An {@code import} declaration, or an {@code export ... from}. */
    IMPORT,
    /** An {@code import("x")}, as an expression or as a type. */
    DYNAMIC,
    /** A {@code require("x")}, or TypeScript's {@code import x = require("x")}. */
    REQUIRE
  }

  private final String specifier;
  private final Kind kind;
  private final int line;
  private final int column;
  private final boolean isTypeOnly;
  private final boolean isOptional;
  private final @Nullable String typeAttribute;

  ScannedImport(ImportSite site, String specifier, int line, int column) {
    this.specifier = specifier;
    this.kind = site.kind;
    this.line = line;
    this.column = column;
    this.isTypeOnly = site.isTypeOnly;
    this.isOptional = site.isOptional;
    this.typeAttribute = site.typeAttribute;
  }

  /**
   * What is imported, with its escapes undone. For one of the {@link ScanResult#computedImports
   * computed imports}, this is the source of the expression, cut short if it is long.
   */
  public String specifier() {
    return specifier;
  }

  /** How the import is written. */
  public Kind kind() {
    return kind;
  }

  /** The line of the specifier, from 1. */
  public int line() {
    return line;
  }

  /** The column of the specifier's opening quote, from 1 and in UTF-16 code units. */
  public int column() {
    return column;
  }

  /** Whether only types are imported, so that nothing is loaded when the module runs. */
  public boolean isTypeOnly() {
    return isTypeOnly;
  }

  /** Whether the import stands inside a {@code try} block. */
  public boolean isOptional() {
    return isOptional;
  }

  /** The value of the {@code type} attribute, as in {@code with { type: "json" }}. */
  public Optional<String> typeAttribute() {
    return Optional.ofNullable(typeAttribute);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScannedImport that
        && specifier.equals(that.specifier)
        && kind == that.kind
        && line == that.line
        && column == that.column
        && isTypeOnly == that.isTypeOnly
        && isOptional == that.isOptional
        && Objects.equals(typeAttribute, that.typeAttribute);
  }

  @Override
  public int hashCode() {
    return (specifier.hashCode() * 31 + line) * 31 + column;
  }

  @Override
  public String toString() {
    return line
        + ":"
        + column
        + " "
        + kind.name().toLowerCase(Locale.ROOT)
        + " "
        + Text.quoted(specifier);
  }
}
