/** Runs npm packages in GraalJS, with Resolvent as its module loader. */
@NullMarked
package dev.resolvent.graaljs;

import org.jspecify.annotations.NullMarked;
