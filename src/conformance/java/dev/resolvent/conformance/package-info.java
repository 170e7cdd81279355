/** Checks a host or a driver: the conformance cases, generators and contract tests. */
@NullMarked
package dev.resolvent.conformance;

import org.jspecify.annotations.NullMarked;
