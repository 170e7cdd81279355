package dev.resolvent.project.rules;

import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.ResolveException;

/** A runtime cannot load an import. The message says all, so a check adds no advice to it. */
public final class RefusedImport extends ResolveException {
  public RefusedImport(ErrorCode code, String message) {
    super(code, message);
  }
}
