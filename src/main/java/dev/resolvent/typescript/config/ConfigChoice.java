package dev.resolvent.typescript.config;

import dev.resolvent.typescript.search.ReferencedProjects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tsconfig that an import goes by.
 *
 * @param project the tsconfig
 * @param reason why it applies, in words that follow "because"
 * @param references the projects whose sources stand in for their declarations, or null
 */
public record ConfigChoice(
    TsProject project, Supplier<String> reason, @Nullable ReferencedProjects references) {
  /** A sentence for traces and errors. */
  public String describe() {
    return "The options come from " + project.url() + ", because " + reason.get() + ".";
  }
}
