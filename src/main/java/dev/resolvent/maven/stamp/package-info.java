/** Lets a build skip a job if nothing that the job read or wrote has changed. */
@NullMarked
package dev.resolvent.maven.stamp;

import org.jspecify.annotations.NullMarked;
