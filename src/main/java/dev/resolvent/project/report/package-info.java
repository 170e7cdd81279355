/** Words for what a check has found, which the command line and the Maven plugin share. */
@NullMarked
package dev.resolvent.project.report;

import org.jspecify.annotations.NullMarked;
