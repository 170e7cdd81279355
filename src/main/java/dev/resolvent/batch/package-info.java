/** Answers requests in the batch format, for the CLI and the conformance kit. */
@NullMarked
package dev.resolvent.batch;

import org.jspecify.annotations.NullMarked;
