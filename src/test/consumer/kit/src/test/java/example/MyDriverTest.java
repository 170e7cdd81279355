package example;

import dev.resolvent.conformance.Driver;
import dev.resolvent.conformance.DriverContract;
import dev.resolvent.driver.Resolver;

class MyDriverTest extends DriverContract {
  @Override
  protected Driver driver() {
    return (algorithm, host, specifier, parent) ->
        Resolver.of(algorithm, host).resolve(specifier, parent);
  }
}
