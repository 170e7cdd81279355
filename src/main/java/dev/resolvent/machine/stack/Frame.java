package dev.resolvent.machine.stack;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One routine of an algorithm. It can pause to ask a question or to call another routine, and it
 * ends with a result.
 *
 * <pre>{@code
 * final class ReadType extends Frame<String> {
 *   protected Move start() {
 *     return call(new PackageScope(module), this::readType);
 *   }
 *
 *   private Move readType(Optional<PackageFile> scope) {
 *     return finish(scope.map(found -> found.manifest().string("type")).orElse("commonjs"));
 *   }
 * }
 * }</pre>
 *
 * <p>Each state of a frame is a method with a name. The method does what needs no answer, and
 * returns one {@link Move}. A move that pauses the frame names the {@link State} to resume in,
 * which receives the answer or the callee's result as its argument. Where a state needs further
 * values, a lambda passes them on, so a frame has no field that is only valid in some states.
 *
 * <p>States return to the machine's loop and never call a frame's methods themselves. That is why
 * the Java stack stays flat however deep the frames nest. A frame runs only once.
 *
 * @param <R> the type of the result
 */
@SuppressWarnings("NullAway.Init") // A frame is linked to its caller before it first runs.
public abstract class Frame<R> extends Move {
  private @Nullable Frame<?> caller;
  private State<R> returnTo;
  private Environment environment;
  private int depth;
  private @Nullable R result;

  protected Frame() {}

  /** The first state. */
  protected abstract Move start();

  /**
   * The rule that this frame stands for, for traces and error messages. It may be asked for long
   * after the frame has moved on, so it reads only what no longer changes.
   */
  protected @Nullable String rule() {
    return null;
  }

  // Calling and returning.

  protected final <T> Move call(Frame<T> callee, State<T> next) {
    return callee.link(this, environment, next);
  }

  /** Calls a frame whose candidates all carry one more matched condition. */
  protected final <T> Move callUnder(String condition, Frame<T> callee, State<T> next) {
    return callee.link(this, environment.under(condition), next);
  }

  /**
   * The conditions that a candidate would carry now. In a machine whose frames {@link #settle} its
   * result, they all share this list and may change it.
   */
  protected final List<String> matchedConditions() {
    return environment.conditions();
  }

  /**
   * Calls a frame, and lets {@code interceptor} see each of its questions before the driver does.
   */
  protected final <T> Move callIntercepted(
      Frame<T> callee, Interceptor interceptor, State<T> next) {
    return callee.link(this, environment.interceptedBy(interceptor), next);
  }

  /**
   * Calls a routine, unless the driver remembers what it returned for this subject. A warning that
   * the routine gives is not repeated then, so one that matters belongs in its result.
   */
  protected final <T> Move callOnce(Memo.Routine<T> routine, Url subject, State<T> next) {
    Memo memo = environment.machine().memo();
    if (memo == null) return call(routine.frameFor(subject), next);
    T known = memo.recall(routine, subject);
    if (known != null) return call(Known.result(known), next);
    memo.begin();
    return call(
        routine.frameFor(subject),
        value -> {
          memo.keep(routine, subject, value);
          return next.resume(value);
        });
  }

  /** Calls a frame and returns its result. This frame's rule stays in the trace meanwhile. */
  protected final Move finishWith(Frame<R> callee) {
    return call(callee, this::finish);
  }

  /** Puts another frame in the place of this one, whose rule leaves the trace. */
  protected final Move become(Frame<R> successor) {
    return successor.link(caller, environment, returnTo);
  }

  /** Returns to the caller. Any frame that this one has called and that still runs is dropped. */
  protected final Move finish(R value) {
    result = value;
    return this;
  }

  // Questions.

  /** Reads a package.json. A malformed one ends the machine. */
  protected final Move readManifest(Url url, State<Optional<PackageFile>> next) {
    return new Question.ForManifest(this, new PackageRequest(url), next, null);
  }

  /** Reads a package.json, and goes to {@code ifMalformed} if the host cannot parse it. */
  protected final Move readManifest(
      Url url, State<Optional<PackageFile>> next, State<ResolveException> ifMalformed) {
    return new Question.ForManifest(this, new PackageRequest(url), next, ifMalformed);
  }

  /** Asks whether a module exists that would be the machine's result. */
  protected final Move offer(Url url, State<Boolean> next) {
    return offer(url, environment.conditions(), next);
  }

  /** Offers a candidate whose conditions a plain function has matched. */
  protected final Move offer(Url url, List<String> conditions, State<Boolean> next) {
    return new Question.YesOrNo(this, new Candidate(url, conditions), next);
  }

  /** Asks whether a file exists that would not itself be the result. */
  protected final Move checkFile(Url url, State<Boolean> next) {
    return new Question.YesOrNo(this, new FileRequest(url), next);
  }

  /** Asks whether a directory exists. A host that cannot tell answers {@code assumed}. */
  protected final Move checkDirectory(Url url, boolean assumed, State<Boolean> next) {
    return new Question.YesOrNo(this, new DirectoryRequest(url, assumed), next);
  }

  protected final Move followLinks(Url url, State<Url> next) {
    return new Question.ForRealPath(this, new RealPathRequest(url), next);
  }

  protected final Move readText(Url url, State<Optional<String>> next) {
    return new Question.ForText(this, new TextRequest(url), next);
  }

  protected final Move askVersions(String name, String range, State<Optional<List<String>>> next) {
    return new Question.ForVersions(this, new VersionRequest(name, range), next);
  }

  /** The module whose import the machine resolves. */
  protected final Url importingModule() {
    return environment.machine().parent();
  }

  /** What names the folders of packages in place of node_modules, or null. */
  protected final @Nullable Installation installation() {
    return environment.machine().installation();
  }

  // Reports.

  /** Gives the machine its result while frames are still running. Only the first call counts. */
  protected final void settle(Url module) {
    environment.machine().settle(module);
  }

  protected final void warn(String warning) {
    environment.machine().report().warn(warning);
  }

  /** Tells a trace of a choice that its questions do not show. */
  protected final void note(Supplier<String> choice) {
    environment.machine().report().note(choice);
  }

  /** Reports a malformed manifest that the rules go on without. */
  protected final void warn(ResolveException passedOver) {
    warn(String.valueOf(passedOver.getMessage()));
  }

  /** Sets the sentence that follows "Cannot find" if the import fails. */
  protected final void advise(Supplier<String> advice) {
    suggest(() -> Advice.saying(advice.get()));
  }

  /** Like {@link #advise}, for advice that may name what the user meant. */
  protected final void suggest(Supplier<Advice> advice) {
    environment.machine().report().advise(advice);
  }

  // What the machine needs.

  final Move link(@Nullable Frame<?> calledBy, Environment inherited, State<R> next) {
    caller = calledBy;
    environment = inherited;
    returnTo = next;
    depth = calledBy == null ? 1 : calledBy.depth + 1;
    return this;
  }

  /**
   * The machine calls this twice: first to start the frame, and then, once the frame has finished,
   * to pass its result to the caller.
   */
  final Move advance() {
    R finished = result;
    return finished == null ? start() : returnTo.resume(finished);
  }

  final @Nullable Frame<?> caller() {
    return caller;
  }

  final Environment environment() {
    return environment;
  }

  final int depth() {
    return depth;
  }
}
