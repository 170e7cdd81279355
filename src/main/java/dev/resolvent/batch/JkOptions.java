package dev.resolvent.batch;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.machine.ResolveException;

final class JkOptions {
  private JkOptions() {}

  static Setup setUp(Fields options, World world) {
    throw new ResolveException(INVALID_REQUEST, "This algorithm is not built yet");
  }
}
