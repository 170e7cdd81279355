/** What the commands for whole projects know about a project's files. */
@NullMarked
package dev.resolvent.cli.project;

import org.jspecify.annotations.NullMarked;
