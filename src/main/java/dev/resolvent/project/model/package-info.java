/** What each package of a project is: its dependencies, frameworks, aliases and installation. */
@NullMarked
package dev.resolvent.project.model;

import org.jspecify.annotations.NullMarked;
