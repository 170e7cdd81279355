package dev.resolvent.conformance;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;

/**
 * Something that runs an algorithm against a host, such as your own loop around a machine.
 *
 * <pre>{@code
 * Driver driver = (algorithm, host, specifier, parent) ->
 *     Resolver.of(algorithm, host).resolve(specifier, parent);
 * }</pre>
 */
@FunctionalInterface
public interface Driver {
  /**
   * The first candidate that exists.
   *
   * @throws ResolveException if there is none, the rules refuse the import, or the host fails. It
   *     may be the cause of what is thrown, as it is when a future is joined.
   */
  Resolution resolve(Algorithm algorithm, Host host, String specifier, Url parent) throws Exception;
}
