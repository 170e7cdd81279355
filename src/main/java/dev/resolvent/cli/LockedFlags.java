package dev.resolvent.cli;

import static dev.resolvent.machine.ErrorCode.INVALID_REQUEST;

import dev.resolvent.batch.ProcessContext;
import dev.resolvent.host.LockedHost;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;

/** Reads {@code --locked} and the flags that go with it, which every algorithm takes. */
final class LockedFlags {
  private LockedFlags() {}

  static boolean includes(Flag flag) {
    return flag == Flag.LOCKED || flag == Flag.REGISTRY || flag == Flag.OFFLINE;
  }

  static LockedHost.Builder options(Invocation invocation, ProcessContext process) {
    LockedHost.Builder options =
        LockedHost.builder().environment(process.environment()).progress(process.progress());
    if (invocation.has(Flag.OFFLINE)) options.offline(true);
    if (!invocation.has(Flag.REGISTRY)) return options;
    // The value may hold a password, so it is not quoted.
    Url registry = Url.tryParse(invocation.value(Flag.REGISTRY, ""));
    if (registry == null || !registry.isHttp())
      throw new ResolveException(INVALID_REQUEST, "--registry takes an http: or https: URL");
    return options.registry(registry);
  }
}
