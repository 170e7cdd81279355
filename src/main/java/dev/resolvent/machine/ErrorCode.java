package dev.resolvent.machine;

/** Why an import did not resolve. */
public enum ErrorCode {
  /** No candidate exists. */
  MODULE_NOT_FOUND,
  /** The specifier is no valid URL, path or package name under the rules. */
  INVALID_MODULE_SPECIFIER,
  /** A target in {@code exports} or {@code imports} is not allowed. */
  INVALID_PACKAGE_TARGET,
  /** A manifest or another configuration file is malformed. */
  INVALID_PACKAGE_CONFIGURATION,
  /** The package's {@code exports} do not offer the subpath. */
  PACKAGE_PATH_NOT_EXPORTED,
  /** The package's {@code imports} do not define the specifier. */
  PACKAGE_IMPORT_NOT_DEFINED,
  /** The package's {@code engines} exclude the host. */
  UNSUPPORTED_ENGINE,
  /** An ECMAScript import names a directory. */
  UNSUPPORTED_DIR_IMPORT,
  /** No published version satisfies the range. */
  NO_MATCHING_VERSION,
  /** The input passes a limit, which the message names. */
  LIMIT_EXCEEDED,
  /** The host could not find out whether something exists, or could not read it. */
  IO_FAILURE,
  /** A batch line is no valid request. */
  INVALID_REQUEST,
  /** A bug in Resolvent. */
  INTERNAL
}
