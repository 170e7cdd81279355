package dev.resolvent.conformance;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;
import dev.resolvent.machine.ErrorCode;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * How a resolution ended, in a form that can be compared. Either the result or the error is null.
 *
 * @param found the result
 * @param error the code of the error
 */
record Verdict(@Nullable Resolution found, @Nullable ErrorCode error) {
  static final Driver REFERENCE =
      (algorithm, host, specifier, parent) ->
          Resolver.of(algorithm, host).resolve(specifier, parent);

  static Verdict of(Driver driver, Algorithm algorithm, Host host, String specifier, Url parent) {
    try {
      return new Verdict(driver.resolve(algorithm, host, specifier, parent), null);
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof ResolveException coded) return new Verdict(null, coded.code());
      }
      throw new AssertionError(
          "Resolving '" + specifier + "' threw " + e + ", which has no code", e);
    }
  }

  @Override
  public String toString() {
    return String.valueOf(error != null ? error : found);
  }
}
