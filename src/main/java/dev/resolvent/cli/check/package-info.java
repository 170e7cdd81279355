/** The problems that the check command finds, and its reports. */
@NullMarked
package dev.resolvent.cli.check;

import org.jspecify.annotations.NullMarked;
