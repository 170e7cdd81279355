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
  private final boolean hasOnlyInlineTypes;
  private final boolean isDeferred;
  private final boolean isLeftToRuntime;
  private final @Nullable String typeAttribute;
  private final @Nullable String importsAttribute;
  private final @Nullable String fixedStart;

  ScannedImport(ImportSite site, String specifier, int line, int column) {
    this.specifier = specifier;
    this.kind = site.kind;
    this.line = line;
    this.column = column;
    this.isTypeOnly = site.isTypeOnly;
    this.isOptional = site.isOptional;
    this.hasOnlyInlineTypes = site.hasOnlyInlineTypes;
    this.isDeferred = site.isDeferred;
    this.isLeftToRuntime = site.isLeftToRuntime;
    this.typeAttribute = site.typeAttribute;
    this.importsAttribute = site.importsAttribute;
    this.fixedStart = site.fixedStart;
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

  /**
   * Whether only types are imported. Nothing is loaded then, but see {@link #hasOnlyInlineTypes}.
   */
  public boolean isTypeOnly() {
    return isTypeOnly;
  }

  /**
   * Whether the import is type-only just because each name has {@code type}, as in {@code import {
   * type A }}. Node.js, and tsc under {@code verbatimModuleSyntax}, still load such a module.
   */
  public boolean hasOnlyInlineTypes() {
    return hasOnlyInlineTypes;
  }

  /**
   * Whether this is a call inside a function, which does not run while the module loads. A function
   * that is called where it is written does not count.
   */
  public boolean isDeferred() {
    return isDeferred;
  }

  /**
   * Whether a comment such as {@code webpackIgnore: true} tells bundlers to leave the call alone.
   */
  public boolean isLeftToRuntime() {
    return isLeftToRuntime;
  }

  /**
   * The text that a computed specifier starts with, such as "./pages/" in {@code "./pages/" +
   * name}.
   */
  public Optional<String> fixedStart() {
    return Optional.ofNullable(fixedStart);
  }

  /** Whether the import stands inside a {@code try} block. */
  public boolean isOptional() {
    return isOptional;
  }

  /** The value of the {@code type} attribute, as in {@code with { type: "json" }}. */
  public Optional<String> typeAttribute() {
    return Optional.ofNullable(typeAttribute);
  }

  /**
   * The value of Bare's {@code imports} attribute, which names a module that holds an import map.
   */
  public Optional<String> importsAttribute() {
    return Optional.ofNullable(importsAttribute);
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
        && hasOnlyInlineTypes == that.hasOnlyInlineTypes
        && isDeferred == that.isDeferred
        && isLeftToRuntime == that.isLeftToRuntime
        && Objects.equals(typeAttribute, that.typeAttribute)
        && Objects.equals(importsAttribute, that.importsAttribute)
        && Objects.equals(fixedStart, that.fixedStart);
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
