package dev.resolvent.machine.stack;

import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.Step;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One routine of an algorithm, paused between its named states.
 *
 * <p>The machine calls {@link #resume}. The frame looks at its {@link #state()}, does what needs no
 * answer, and returns one move: it asks a question, calls another frame, or finishes. A question or
 * a call names the state to resume in, and there the answer is ready in {@link #manifest()}, {@link
 * #exists()}, {@link #outcome()} and the like. A frame with more to report than an outcome offers
 * it through its own methods, which the caller reads afterwards.
 *
 * @param <S> the frame's states
 */
public abstract class Frame<S extends Enum<S>> {
  @SuppressWarnings("NullAway.Init") // Set when the frame is pushed, before it first runs.
  StackMachine machine;

  @Nullable Frame<?> caller;
  private S state;

  protected Frame(S first) {
    state = first;
  }

  protected abstract Move resume();

  protected final S state() {
    return state;
  }

  /**
   * The rule that this frame stands for, for traces and error messages. It may be asked long after
   * the frame has moved on, so it reads only what no longer changes.
   */
  protected @Nullable String rule() {
    return null;
  }

  // Questions.

  /** Asks for a manifest. A malformed one ends the machine. */
  protected final Move askManifest(Url url, S next) {
    state = next;
    return machine.askManifest(url, false);
  }

  /** Asks for a manifest. A malformed one is a warning, and sets {@link #isManifestBroken()}. */
  protected final Move askManifestLeniently(Url url, S next) {
    state = next;
    return machine.askManifest(url, true);
  }

  /** Yields a candidate. */
  protected final Move offer(Url url, S next) {
    state = next;
    return machine.offer(url);
  }

  /** Asks any other question. */
  protected final Move ask(Step question, S next) {
    state = next;
    return machine.ask(question);
  }

  // Control.

  /** Goes on in another state. */
  protected final Move proceed(S next) {
    state = next;
    return Move.CONTINUE;
  }

  protected final Move call(Frame<?> callee, S next) {
    state = next;
    return machine.push(callee);
  }

  /**
   * Calls a frame unseen by the driver: no manifest exists, and the first candidate stops it. The
   * outcome is {@link Outcome#FOUND} if there was one, and it is then in {@link #candidate()}.
   */
  protected final Move preview(Frame<?> callee, S next) {
    machine.startPreview(this);
    return call(callee, next);
  }

  /** Finishes with whatever {@code successor} finishes with. */
  protected final Move become(Frame<?> successor) {
    return machine.replace(successor);
  }

  protected final Move finish(Outcome outcome) {
    return machine.pop(outcome);
  }

  /** Finishes and names the machine's result. Without this, it is the candidate that existed. */
  protected final Move finish(Resolution resolution) {
    machine.settle(resolution);
    return finish(Outcome.FOUND);
  }

  // Answers.

  /** What the last called frame finished with. */
  protected final Outcome outcome() {
    return machine.outcome;
  }

  protected final @Nullable Manifest manifest() {
    return machine.manifest;
  }

  protected final boolean isManifestBroken() {
    return machine.manifestBroken;
  }

  protected final boolean exists() {
    return machine.exists;
  }

  /** The last candidate that existed. */
  protected final Url candidate() {
    return requireNonNull(machine.candidate);
  }

  protected final Url realPath() {
    return requireNonNull(machine.realPath);
  }

  protected final @Nullable String text() {
    return machine.text;
  }

  protected final @Nullable List<String> versions() {
    return machine.versions;
  }

  // Reports.

  /** The conditions that each candidate carries from now on. */
  protected final void matchConditions(List<String> conditions) {
    machine.conditions = conditions;
  }

  /** Adds a condition to those that each candidate carries. */
  protected final void enterCondition(String condition) {
    String[] longer = machine.conditions.toArray(new String[machine.conditions.size() + 1]);
    longer[longer.length - 1] = condition;
    machine.conditions = List.of(longer);
  }

  /** Takes off the condition that was added last. */
  protected final void leaveCondition() {
    int size = machine.conditions.size();
    machine.conditions = size == 1 ? List.of() : machine.conditions.subList(0, size - 1);
  }

  protected final void warn(String warning) {
    machine.report().warn(warning);
  }

  /** Adds a sentence to the error for "not found". */
  protected final void advise(String advice) {
    machine.report().advise(advice);
  }

  /**
   * Declares that the import has failed, and that what follows only looks for advice: candidates
   * become {@link FileRequest}s, and malformed manifests are passed over.
   */
  protected final void startDiagnosis() {
    machine.diagnosing = true;
  }

  protected final boolean isDiagnosing() {
    return machine.diagnosing;
  }
}
