package dev.resolvent.machine;

/**
 * The machine has no more questions.
 *
 * @param status how far it got
 * @param cyclic whether it gave up a target that led back to itself
 */
public record Done(Status status, boolean cyclic) implements Step {
  /** How far a machine got. */
  public enum Status {
    /** The rules gave no candidate. */
    UNRESOLVED,
    /** There were candidates, and none exists. */
    YIELDED,
    /** The machine has a result. */
    RESOLVED
  }
}
