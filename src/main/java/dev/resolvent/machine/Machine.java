package dev.resolvent.machine;

import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One resolution in progress. It yields a question, and each answer returns the next.
 *
 * <pre>{@code
 * for (Step step = machine.step(); !(step instanceof Done); ) {
 *   if (step instanceof PackageRequest request) step = machine.answer(manifestOrNull(request.url()));
 *   else if (step instanceof Candidate candidate) step = machine.answer(exists(candidate.url()));
 *   else step = machine.answerByDefault();
 * }
 * Resolution found = machine.found();
 * }</pre>
 *
 * <p>Any method that returns a {@link Step} throws {@link ResolveException} when the rules refuse
 * the import, which ends the machine. An answer that does not fit the question throws {@link
 * IllegalStateException} and changes nothing. A machine has one owner at a time, and may move
 * between threads.
 */
public interface Machine {
  /** Starts the machine. If it has already started, this returns the current step again. */
  Step step();

  /** Answers a {@link PackageRequest} with the manifest, or with null if there is none. */
  Step answer(@Nullable Manifest manifest);

  /** Answers a {@link Candidate}, a {@link FileRequest} or a {@link DirectoryRequest}. */
  Step answer(boolean exists);

  /** Answers a {@link RealPathRequest}. */
  Step answerRealPath(Url real);

  /** Answers a {@link TextRequest} with the text, or with null if there is no such file. */
  Step answerText(@Nullable String text);

  /** Answers a {@link VersionRequest} with the versions on offer, or null to leave it open. */
  Step answerVersions(@Nullable List<String> versions);

  /** Answers any question with the default that its type documents. */
  Step answerByDefault();

  /**
   * Reports that the question has no answer. The machine throws {@code failure}, unless it is about
   * a malformed manifest that the rules ignore; then it adds a warning and goes on.
   */
  Step reject(ResolveException failure);

  /** The result, or null while there is none. Bare can have one before it is {@link Done}. */
  @Nullable Resolution found();

  /**
   * The error to report when the machine is done and has found nothing. It lists what was tried.
   */
  ResolveException notFound();

  /** The rules that led to the current question, outermost first; may be empty. */
  String reason();

  /** What the rules have passed over so far that a user may want to fix. */
  List<String> warnings();

  /** The choices so far that the questions do not show, such as which tsconfig applies and why. */
  default List<String> notes() {
    return List.of();
  }
}
