package dev.resolvent.batch;

import dev.resolvent.host.Host;
import dev.resolvent.machine.Algorithm;

/**
 * An algorithm with its options applied, and the host that it runs against.
 *
 * @param algorithm the rules
 * @param host who answers
 */
public record Setup(Algorithm algorithm, Host host) {}
