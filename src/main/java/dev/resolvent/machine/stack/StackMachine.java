package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.InvalidUrlException;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stack of {@link Frame}s.
 *
 * <p>The machine is in one of four states. It is <em>new</em> until {@link #step()} is called. It
 * is <em>waiting</em> while a frame has a question; the answer resumes that frame, and frames then
 * run until one asks again. It is <em>done</em> once the root frame has returned, and
 * <em>failed</em> once a frame has thrown. The stack itself is the chain of callers behind the
 * frame that asks.
 */
public sealed class StackMachine implements Machine, Memo.User, Installation.User
    permits TaskMachine {

  private final String specifier;
  private final Url parent;
  private int steps;

  // At most one of these four is set, and it tells the state.
  private @Nullable Move first;
  private @Nullable Question pending;
  private @Nullable Done done;
  private @Nullable ResolveException failure;

  private @Nullable Resolution resolution;
  private @Nullable Report report;
  private @Nullable Memo memo;
  private @Nullable Installation installation;

  StackMachine(String specifier, Url parent) {
    this.specifier = requireNonNull(specifier, "specifier");
    this.parent = requireNonNull(parent, "parent");
  }

  /** A machine whose result is what {@code root} finds. */
  public static Machine of(String specifier, Url parent, Finder<Resolution> root) {
    StackMachine machine = new StackMachine(specifier, parent);
    machine.load(root, machine::conclude);
    return machine;
  }

  /**
   * A machine whose frames {@code settle} its result. {@code toDone} makes the last step from what
   * the root frame returns.
   */
  public static <R> Machine of(
      String specifier, Url parent, Frame<R> root, Function<R, Done> toDone) {
    StackMachine machine = new StackMachine(specifier, parent);
    machine.load(root, new ArrayList<>(), result -> machine.end(toDone.apply(result)));
    return machine;
  }

  final <R> void load(Frame<R> root, State<R> last) {
    load(root, List.of(), last);
  }

  private <R> void load(Frame<R> root, List<String> conditions, State<R> last) {
    first = root.link(null, new Environment(this, conditions, null), last);
  }

  private Move conclude(Outcome<Resolution> outcome) {
    if (outcome.isFound()) resolution = outcome.value();
    return end(outcome.toDone());
  }

  final Move end(Done last) {
    done = last;
    return Move.END;
  }

  @Override
  public final Step step() {
    if (failure != null) throw failure;
    if (pending != null) return pending.step();
    if (done != null) return done;
    try {
      Move start = requireNonNull(first);
      first = null;
      Limits.checkRequest(specifier, parent);
      return run(start);
    } catch (ResolveException | InvalidUrlException e) {
      throw fail(e);
    }
  }

  @Override
  public final Step answer(@Nullable Manifest manifest) {
    if (!(pending instanceof Question.ForManifest question)) throw misuse("a manifest");
    return resume(question.next, question.fileOf(manifest));
  }

  @Override
  public final Step answer(boolean exists) {
    if (!(pending instanceof Question.YesOrNo question)) throw misuse("a boolean");
    if (!exists && question.step() instanceof Candidate missing) {
      report().missed(missing.url(), question.asker());
    }
    return resume(question.next, exists);
  }

  @Override
  public final Step answerRealPath(Url real) {
    if (!(pending instanceof Question.ForRealPath question)) throw misuse("a real path");
    return resume(question.next, requireNonNull(real, "real path"));
  }

  @Override
  public final Step answerText(@Nullable String text) {
    if (!(pending instanceof Question.ForText question)) throw misuse("text");
    return resume(question.next, Optional.ofNullable(text));
  }

  @Override
  public final Step answerVersions(@Nullable List<String> versions) {
    if (!(pending instanceof Question.ForVersions question)) throw misuse("versions");
    return resume(question.next, Optional.ofNullable(versions).map(List::copyOf));
  }

  @Override
  public final Step answerByDefault() {
    if (pending == null) throw misuse("an answer");
    return pending.step() instanceof Candidate
        ? answer(false)
        : resume(Question::byDefault, pending);
  }

  @Override
  public final Step reject(ResolveException error) {
    if (pending == null) throw misuse("a failure");
    if (!(pending instanceof Question.ForManifest question)) throw fail(error);
    return resume(question::reject, error);
  }

  private <T> Step resume(State<T> waiting, T answer) {
    pending = null;
    try {
      return run(waiting.resume(answer));
    } catch (ResolveException | InvalidUrlException e) {
      throw fail(e);
    }
  }

  /** Makes moves until one is a question for the driver, or the root frame has returned. */
  private Step run(Move start) {
    for (Move move = start; move != Move.END; ) {
      if (++steps > Limits.MOST_STEPS) throw Limits.tooManySteps(specifier, parent);
      if (move instanceof Frame<?> frame) {
        if (frame.depth() > Limits.MOST_FRAMES) throw Limits.tooManyFrames(specifier, parent);
        move = frame.advance();
        continue;
      }
      Question question = (Question) move;
      Interceptor interceptor = question.takeInterceptor();
      if (interceptor == null) {
        pending = question;
        return question.step();
      }
      move = interceptor.intercept(question);
    }
    return requireNonNull(done);
  }

  private ResolveException fail(RuntimeException thrown) {
    pending = null;
    failure = thrown instanceof ResolveException coded ? coded : invalidUrl(thrown);
    return failure;
  }

  private ResolveException invalidUrl(RuntimeException thrown) {
    String cause = Text.printable(String.valueOf(thrown.getMessage()));
    return new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Cannot resolve " + Text.quoted(specifier) + " from " + parent + ": " + cause,
        thrown);
  }

  private IllegalStateException misuse(String given) {
    String expected;
    if (failure != null) expected = "has failed with " + failure.code() + " and expects nothing";
    else if (pending != null)
      expected = "expects " + pending.answeredBy() + " for " + pending.step();
    else if (done != null) expected = "is done and expects nothing";
    else expected = "has not started and expects step()";
    return new IllegalStateException("Got " + given + ", but the machine " + expected);
  }

  @Override
  public final @Nullable Resolution found() {
    return resolution;
  }

  @Override
  public final ResolveException notFound() {
    return report().notFound(specifier, parent);
  }

  @Override
  public final String reason() {
    return pending == null ? "" : Report.rulesAbove(pending.asker());
  }

  @Override
  public final List<String> warnings() {
    return report == null ? List.of() : report.warnings();
  }

  @Override
  public final List<String> notes() {
    return report == null ? List.of() : report.notes();
  }

  @Override
  public final void use(Memo given) {
    memo = given;
  }

  @Override
  public final void use(Installation given) {
    installation = given;
  }

  final Url parent() {
    return parent;
  }

  @Nullable Installation installation() {
    return installation;
  }

  final @Nullable Memo memo() {
    return memo;
  }

  final void settle(Url module) {
    if (resolution == null) resolution = Formats.describe(module);
  }

  final Report report() {
    if (report == null) report = new Report();
    return report;
  }
}
