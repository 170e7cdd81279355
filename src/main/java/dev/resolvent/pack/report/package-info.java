/** Words for what a pack holds, which the command line and the Maven plugin share. */
@NullMarked
package dev.resolvent.pack.report;

import org.jspecify.annotations.NullMarked;
