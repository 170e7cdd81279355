package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.AsyncHost;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Candidate;
import dev.resolvent.machine.DirectoryRequest;
import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.PackageRequest;
import dev.resolvent.machine.RealPathRequest;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.machine.TextRequest;
import dev.resolvent.machine.VersionRequest;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Takes a machine's question to a host, and the answer back. Every driver goes through here. */
final class Questions {
  private static final Answer NO_MANIFEST = new Answer.PackageJson(null);
  private static final Answer YES = new Answer.Existence(true);
  private static final Answer NO = new Answer.Existence(false);

  private Questions() {}

  static Answer ask(Host host, Step question) {
    try {
      if (question instanceof PackageRequest request) return of(host.manifest(request.url()));
      if (question instanceof Candidate candidate) return of(host.exists(candidate.url()));
      if (question instanceof RealPathRequest request) {
        return realPath(host.realPath(request.url()));
      }
      if (question instanceof DirectoryRequest request) {
        return of(host.isDirectory(request.url(), request.assumed()));
      }
      if (question instanceof FileRequest request) return of(host.exists(request.url()));
      if (question instanceof TextRequest request) {
        return new Answer.Contents(host.text(request.url()));
      }
      VersionRequest request = (VersionRequest) question;
      return new Answer.Versions(host.versions(request.name(), request.range()));
    } catch (Exception e) {
      // A host in Kotlin or Groovy throws checked exceptions too.
      if (e instanceof InterruptedException) Thread.currentThread().interrupt();
      return failure(question, e);
    }
  }

  /** The stage may fail; {@link #failure} makes an answer of that. */
  static CompletionStage<Answer> ask(AsyncHost host, Step question) {
    if (question instanceof PackageRequest request) {
      return host.manifest(request.url()).thenApply(found -> of(found));
    }
    if (question instanceof Candidate candidate) {
      return host.exists(candidate.url()).thenApply(found -> of(found));
    }
    if (question instanceof RealPathRequest request) {
      return host.realPath(request.url()).thenApply(Questions::realPath);
    }
    if (question instanceof DirectoryRequest request) {
      return host.isDirectory(request.url(), request.assumed()).thenApply(found -> of(found));
    }
    if (question instanceof FileRequest request) {
      return host.exists(request.url()).thenApply(found -> of(found));
    }
    if (question instanceof TextRequest request) {
      return host.text(request.url()).thenApply(Answer.Contents::new);
    }
    VersionRequest request = (VersionRequest) question;
    return host.versions(request.name(), request.range()).thenApply(Answer.Versions::new);
  }

  private static Answer of(@Nullable Manifest manifest) {
    return manifest == null ? NO_MANIFEST : new Answer.PackageJson(manifest);
  }

  private static Answer of(boolean exists) {
    return exists ? YES : NO;
  }

  private static Answer realPath(Url url) {
    return new Answer.RealPath(requireNonNull(url, "the host's real path is null"));
  }

  static Answer failure(Step question, Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof ResolveException coded) return new Answer.Failure(coded);
    Url url = urlOf(question);
    if (cause instanceof JsonException malformed && url != null) {
      return new Answer.Failure(ResolveException.unreadable(url, malformed));
    }
    String why =
        cause instanceof TimeoutException
            ? "timed out"
            : "failed with " + Text.printable(cause.toString());
    String message = "The host, asked about " + subject(question) + ", " + why;
    return new Answer.Failure(new ResolveException(IO_FAILURE, message, cause));
  }

  static Step give(Machine machine, Answer answer) {
    if (answer instanceof Answer.Existence existence) return machine.answer(existence.exists());
    if (answer instanceof Answer.PackageJson read) return machine.answer(read.manifest());
    if (answer instanceof Answer.RealPath real) return machine.answerRealPath(real.url());
    if (answer instanceof Answer.Contents contents) return machine.answerText(contents.text());
    if (answer instanceof Answer.Versions offered) {
      return machine.answerVersions(offered.versions());
    }
    return machine.reject(((Answer.Failure) answer).error());
  }

  static String subject(Step question) {
    if (question instanceof VersionRequest request) return request.name() + "@" + request.range();
    return String.valueOf(urlOf(question));
  }

  private static @Nullable Url urlOf(Step question) {
    if (question instanceof PackageRequest request) return request.url();
    if (question instanceof Candidate candidate) return candidate.url();
    if (question instanceof RealPathRequest request) return request.url();
    if (question instanceof DirectoryRequest request) return request.url();
    if (question instanceof FileRequest request) return request.url();
    return question instanceof TextRequest request ? request.url() : null;
  }
}
