/** Reads what the configs of bundlers and test runners say, without running them. */
@NullMarked
package dev.resolvent.project.config;

import org.jspecify.annotations.NullMarked;
