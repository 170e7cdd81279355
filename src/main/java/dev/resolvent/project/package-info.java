/** What a folder is: its sources, its installation, the rules for each import, and its problems. */
@NullMarked
package dev.resolvent.project;

import org.jspecify.annotations.NullMarked;
