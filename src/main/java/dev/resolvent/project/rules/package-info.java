/** The rules that follow from a project's model, composed from the algorithms. */
@NullMarked
package dev.resolvent.project.rules;

import org.jspecify.annotations.NullMarked;
