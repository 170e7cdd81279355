package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;
import static java.util.Objects.requireNonNull;

import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.Done;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.InvalidUrlException;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stack of {@link Frame}s.
 *
 * <p>The machine is in one of four states. It is <em>new</em> until {@link #step()}. It is
 * <em>waiting</em> while {@code pending} is a question; an answer goes into its register, and the
 * top frame runs until some frame asks again. It is <em>done</em> once the stack is empty, and
 * <em>failed</em> once a frame has thrown.
 */
public sealed class StackMachine implements Machine permits TaskMachine {
  private record Preview(Frame<?> viewer, int depth, @Nullable Preview outer) {}

  private final String specifier;
  private final Url parent;
  private final boolean firstCandidateSettles;

  private @Nullable Frame<?> top;
  private int depth;
  private int steps;
  private @Nullable Step pending;
  private @Nullable ResolveException failure;
  private @Nullable Preview preview;
  private boolean lenient;
  private @Nullable Url settledUrl;
  private @Nullable Resolution resolution;
  private @Nullable Report report;

  // The registers that frames read.
  Outcome outcome = Outcome.NOTHING;
  @Nullable Manifest manifest;
  boolean manifestBroken;
  boolean exists;
  @Nullable Url candidate;
  @Nullable Url realPath;
  @Nullable String text;
  @Nullable List<String> versions;
  List<String> conditions = List.of();
  boolean diagnosing;

  StackMachine(String specifier, Url parent, Frame<?> root, boolean firstCandidateSettles) {
    this.specifier = requireNonNull(specifier, "specifier");
    this.parent = requireNonNull(parent, "parent");
    this.firstCandidateSettles = firstCandidateSettles;
    push(root);
  }

  /** A machine that has its result when {@code root} has finished. */
  public static Machine of(String specifier, Url parent, Frame<?> root) {
    return new StackMachine(specifier, parent, root, false);
  }

  /** A machine whose result is the first candidate that exists, although it may ask on. */
  public static Machine settlingEarly(String specifier, Url parent, Frame<?> root) {
    return new StackMachine(specifier, parent, root, true);
  }

  @Override
  public final Step step() {
    if (failure != null) throw failure;
    return pending != null ? pending : run();
  }

  @Override
  public final Step answer(@Nullable Manifest answer) {
    if (!(pending instanceof PackageRequest)) throw misuse("a manifest");
    manifest = answer;
    manifestBroken = false;
    return run();
  }

  @Override
  public final Step answer(boolean answer) {
    if (pending instanceof Candidate offered) {
      if (answer) accept(offered.url());
      else report().missed(offered.url(), top);
    } else if (pending instanceof FileRequest request) {
      if (answer && diagnosing) candidate = request.url();
    } else if (!(pending instanceof DirectoryRequest)) {
      throw misuse("a boolean");
    }
    exists = answer;
    return run();
  }

  private void accept(Url url) {
    candidate = url;
    if (firstCandidateSettles && settledUrl == null) settledUrl = url;
  }

  @Override
  public final Step answerRealPath(Url answer) {
    if (!(pending instanceof RealPathRequest)) throw misuse("a real path");
    realPath = requireNonNull(answer, "real path");
    return run();
  }

  @Override
  public final Step answerText(@Nullable String answer) {
    if (!(pending instanceof TextRequest)) throw misuse("text");
    text = answer;
    return run();
  }

  @Override
  public final Step answerVersions(@Nullable List<String> answer) {
    if (!(pending instanceof VersionRequest)) throw misuse("versions");
    versions = answer == null ? null : List.copyOf(answer);
    return run();
  }

  @Override
  public final Step answerByDefault() {
    if (pending == null || pending instanceof Done) throw misuse("an answer");
    if (pending instanceof PackageRequest) return answer(null);
    if (pending instanceof DirectoryRequest request) return answer(request.assumed());
    if (pending instanceof RealPathRequest request) return answerRealPath(request.url());
    if (pending instanceof TextRequest) return answerText(null);
    if (pending instanceof VersionRequest) return answerVersions(null);
    return answer(false);
  }

  @Override
  public final Step reject(ResolveException error) {
    if (pending == null || pending instanceof Done) throw misuse("a failure");
    boolean brokenManifest =
        pending instanceof PackageRequest && error.code() == INVALID_PACKAGE_CONFIGURATION;
    if (!brokenManifest || !(lenient || diagnosing)) throw fail(error);
    report().warn(String.valueOf(error.getMessage()));
    manifest = null;
    manifestBroken = true;
    return run();
  }

  private Step run() {
    pending = null;
    try {
      if (steps == 0) Limits.checkRequest(specifier, parent);
      for (Frame<?> frame = top; frame != null; frame = top) {
        if (++steps > Limits.MOST_STEPS) throw Limits.tooManySteps(specifier, parent);
        if (depth > Limits.MOST_FRAMES) throw Limits.tooManyFrames(specifier, parent);
        if (frame.resume() == Move.WAIT) return requireNonNull(pending);
      }
    } catch (ResolveException e) {
      throw fail(e);
    } catch (InvalidUrlException e) {
      String message =
          "Cannot resolve "
              + Text.quoted(specifier)
              + " from "
              + parent
              + ": "
              + Text.printable(String.valueOf(e.getMessage()));
      throw fail(new ResolveException(INVALID_MODULE_SPECIFIER, message, e));
    }
    if (outcome == Outcome.FOUND && settledUrl == null) settledUrl = candidate;
    pending = outcome.toDone();
    return pending;
  }

  private ResolveException fail(ResolveException error) {
    failure = error;
    pending = null;
    top = null;
    return error;
  }

  private IllegalStateException misuse(String given) {
    String expected;
    if (failure != null) expected = "has failed with " + failure.code() + " and expects nothing";
    else if (pending == null) expected = "has not started and expects step()";
    else if (pending instanceof Done) expected = "is done and expects nothing";
    else expected = "expects " + expectedCall(pending) + " for " + pending;
    return new IllegalStateException("Got " + given + ", but the machine " + expected);
  }

  private static String expectedCall(Step question) {
    if (question instanceof PackageRequest) return "answer(Manifest)";
    if (question instanceof RealPathRequest) return "answerRealPath(Url)";
    if (question instanceof TextRequest) return "answerText(String)";
    if (question instanceof VersionRequest) return "answerVersions(List)";
    return "answer(boolean)";
  }

  @Override
  public final @Nullable Resolution found() {
    if (resolution == null && settledUrl != null) {
      resolution = Resolution.of(settledUrl, Formats.of(settledUrl), null);
    }
    return resolution;
  }

  @Override
  public final ResolveException notFound() {
    return report().notFound(specifier, parent);
  }

  @Override
  public final String reason() {
    return Report.rulesAbove(top);
  }

  @Override
  public final List<String> warnings() {
    return report == null ? List.of() : report.warnings();
  }

  // What frames do to the machine.

  final Move ask(Step question) {
    pending = question;
    return Move.WAIT;
  }

  final Move askManifest(Url url, boolean mayBeBroken) {
    if (preview != null) {
      manifest = null;
      return Move.CONTINUE;
    }
    lenient = mayBeBroken;
    return ask(new PackageRequest(url));
  }

  final Move offer(Url url) {
    if (preview == null) {
      return ask(diagnosing ? new FileRequest(url) : new Candidate(url, conditions));
    }
    candidate = url;
    outcome = Outcome.FOUND;
    top = preview.viewer();
    depth = preview.depth();
    preview = preview.outer();
    return Move.CONTINUE;
  }

  final void startPreview(Frame<?> viewer) {
    preview = new Preview(viewer, depth, preview);
  }

  final Move push(Frame<?> frame) {
    frame.machine = this;
    frame.caller = top;
    top = frame;
    depth++;
    return Move.CONTINUE;
  }

  final Move replace(Frame<?> successor) {
    top = requireNonNull(top).caller;
    depth--;
    return push(successor);
  }

  final Move pop(Outcome result) {
    top = requireNonNull(top).caller;
    depth--;
    outcome = result;
    if (preview != null && preview.depth() == depth) preview = preview.outer();
    return Move.CONTINUE;
  }

  final void settle(Resolution result) {
    resolution = result;
  }

  final Report report() {
    if (report == null) report = new Report();
    return report;
  }
}
