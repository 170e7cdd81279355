package dev.resolvent.batch;

import dev.resolvent.driver.Resolver;
import dev.resolvent.machine.Machine;
import dev.resolvent.url.Url;

/**
 * A request that has been read and is ready to run.
 *
 * @param setup its algorithm and host
 * @param resolver the two joined, which later requests with the same options share
 * @param specifier what is imported
 * @param parent the importing module
 * @param wantsEvents whether the machine is to run to its end, and its events be listed
 */
public record Job(
    Setup setup, Resolver resolver, String specifier, Url parent, boolean wantsEvents) {
  public Machine start() {
    return setup.algorithm().start(specifier, parent);
  }
}
