package dev.resolvent.conformance;

import dev.resolvent.driver.AsyncResolver;
import dev.resolvent.host.AsyncHost;
import java.util.concurrent.ForkJoinPool;

class AsyncDriverTest extends DriverContract {
  @Override
  protected Driver driver() {
    return (algorithm, host, specifier, parent) ->
        AsyncResolver.of(algorithm, AsyncHost.from(host, ForkJoinPool.commonPool()))
            .resolve(specifier, parent)
            .get();
  }
}
