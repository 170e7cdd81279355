package dev.resolvent.machine;

/** How a host should load a module. */
public enum Format {
  /** An ECMAScript module. */
  MODULE,
  /** A CommonJS module. */
  COMMONJS,
  /** A JSON file. */
  JSON,
  /** A native addon. */
  ADDON,
  /** A WebAssembly module. */
  WASM,
  /** A module that the host supplies. */
  BUILTIN,
  /** Only the module's source can tell. */
  UNDETERMINED
}
