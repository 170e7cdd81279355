package dev.resolvent.bare;

/** How Bare loads a file. */
public enum BareType {
  /** A CommonJS module. */
  SCRIPT,
  /** An ECMAScript module. */
  MODULE,
  /** A JSON value. */
  JSON,
  /** A bundle of further modules. */
  BUNDLE,
  /** A native addon. */
  ADDON,
  /** Bytes. */
  BINARY,
  /** A string. */
  TEXT,
  /** What a {@code type} attribute asks for that Bare does not know. */
  UNKNOWN
}
