/** Which files a tsconfig takes into its project, told from their paths alone. */
@NullMarked
package dev.resolvent.typescript.files;

import org.jspecify.annotations.NullMarked;
