package dev.resolvent.machine.stack;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A step for the driver, together with the state that waits for its answer. */
public abstract sealed class Question extends Move {
  private final Frame<?> asker;
  private boolean skipsInterceptor;

  private Question(Frame<?> asker) {
    this.asker = asker;
  }

  public abstract Step step();

  /** Resumes the frame with the default answer that the step documents. */
  public abstract Move byDefault();

  /** The method of {@link Machine} that answers this question. */
  abstract String answeredBy();

  final Frame<?> asker() {
    return asker;
  }

  /** The interceptor that has yet to see this question, or null if it may go to the driver. */
  final @Nullable Interceptor takeInterceptor() {
    if (skipsInterceptor) return null;
    skipsInterceptor = true;
    return asker.environment().interceptor();
  }

  /** Marks a question that an interceptor has made, so that it does not come back to it. */
  final Question skippingInterceptor() {
    skipsInterceptor = true;
    return this;
  }

  /** Asks for a package.json. */
  public static final class ForManifest extends Question {
    private final PackageRequest step;
    final State<Optional<PackageFile>> next;
    private final @Nullable State<ResolveException> ifMalformed;

    ForManifest(
        Frame<?> asker,
        PackageRequest step,
        State<Optional<PackageFile>> next,
        @Nullable State<ResolveException> ifMalformed) {
      super(asker);
      this.step = step;
      this.next = next;
      this.ifMalformed = ifMalformed;
    }

    @Override
    public PackageRequest step() {
      return step;
    }

    public Move answer(@Nullable Manifest manifest) {
      return next.resume(fileOf(manifest));
    }

    Optional<PackageFile> fileOf(@Nullable Manifest manifest) {
      return manifest == null
          ? Optional.empty()
          : Optional.of(new PackageFile(step.url(), manifest));
    }

    /** The same question, with its answer going to other states first. */
    public Question redirected(
        State<Optional<PackageFile>> ifRead, State<ResolveException> ifUnreadable) {
      return new ForManifest(asker(), step, ifRead, ifUnreadable).skippingInterceptor();
    }

    Move reject(ResolveException failure) {
      if (ifMalformed == null || failure.code() != INVALID_PACKAGE_CONFIGURATION) throw failure;
      return ifMalformed.resume(failure);
    }

    @Override
    public Move byDefault() {
      return answer(null);
    }

    @Override
    String answeredBy() {
      return "answer(Manifest)";
    }
  }

  /** Asks whether a candidate, a file or a directory exists. */
  public static final class YesOrNo extends Question {
    private final Step step;
    final State<Boolean> next;

    YesOrNo(Frame<?> asker, Step step, State<Boolean> next) {
      super(asker);
      this.step = step;
      this.next = next;
    }

    @Override
    public Step step() {
      return step;
    }

    /** The same question, put as a {@link FileRequest}. */
    public Question aboutFile(Url file) {
      return new YesOrNo(asker(), new FileRequest(file), next).skippingInterceptor();
    }

    @Override
    public Move byDefault() {
      return next.resume(step instanceof DirectoryRequest request && request.assumed());
    }

    @Override
    String answeredBy() {
      return "answer(boolean)";
    }
  }

  static final class ForRealPath extends Question {
    private final RealPathRequest step;
    final State<Url> next;

    ForRealPath(Frame<?> asker, RealPathRequest step, State<Url> next) {
      super(asker);
      this.step = step;
      this.next = next;
    }

    @Override
    public Step step() {
      return step;
    }

    @Override
    public Move byDefault() {
      return next.resume(step.url());
    }

    @Override
    String answeredBy() {
      return "answerRealPath(Url)";
    }
  }

  static final class ForText extends Question {
    private final TextRequest step;
    final State<Optional<String>> next;

    ForText(Frame<?> asker, TextRequest step, State<Optional<String>> next) {
      super(asker);
      this.step = step;
      this.next = next;
    }

    @Override
    public Step step() {
      return step;
    }

    @Override
    public Move byDefault() {
      return next.resume(Optional.empty());
    }

    @Override
    String answeredBy() {
      return "answerText(String)";
    }
  }

  static final class ForVersions extends Question {
    private final VersionRequest step;
    final State<Optional<List<String>>> next;

    ForVersions(Frame<?> asker, VersionRequest step, State<Optional<List<String>>> next) {
      super(asker);
      this.step = step;
      this.next = next;
    }

    @Override
    public Step step() {
      return step;
    }

    @Override
    public Move byDefault() {
      return next.resume(Optional.empty());
    }

    @Override
    String answeredBy() {
      return "answerVersions(List)";
    }
  }
}
