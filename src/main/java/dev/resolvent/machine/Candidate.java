package dev.resolvent.machine;

import dev.resolvent.url.Url;
import java.util.List;

/**
 * Asks whether a module exists; the first that does is the result. The default answer is no.
 *
 * @param url where the module would be
 * @param conditions the conditions that matched on the way to it, outermost first
 */
public record Candidate(Url url, List<String> conditions) implements Step {
  /** Copies the conditions. */
  public Candidate {
    conditions = List.copyOf(conditions);
  }
}
