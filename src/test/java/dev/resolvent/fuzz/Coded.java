package dev.resolvent.fuzz;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import java.util.Optional;
import java.util.Set;

/** What every fuzzer demands: a result, or an error that the input is to blame for. */
final class Coded {
  /** A host in memory cannot fail, so an I/O failure is an exception that got past a reader. */
  static final Set<String> BUGS = Set.of("INTERNAL", "IO_FAILURE");

  private Coded() {}

  static void resolve(Algorithm algorithm, Host host, String specifier, Url parent) {
    Optional<ResolveException> error =
        Resolver.of(algorithm, host).trace(specifier, parent).error();
    if (error.isPresent() && BUGS.contains(error.get().code().name())) throw error.get();
  }
}
