package dev.resolvent.driver;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.failure.HostFailures;
import dev.resolvent.machine.Machine;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * What a host has said to a question, in a form that can be handed to any machine that asked it.
 */
@FunctionalInterface
interface HostReply {
  HostReply YES = machine -> machine.answer(true);
  HostReply NO = machine -> machine.answer(false);
  HostReply NO_MANIFEST = machine -> machine.answer(null);
  HostReply NO_TEXT = machine -> machine.answerText(null);

  /** Whether the host has said that nothing is there. */
  default boolean isAbsence() {
    return this == NO || this == NO_MANIFEST || this == NO_TEXT;
  }

  /** Answers the machine's question, and returns its next step. */
  Step giveTo(Machine machine);

  // These two are classes, because a lambda that captures a value is slow to make until the JIT
  // has fully optimized its maker.
  record OfManifest(Manifest manifest) implements HostReply {
    @Override
    public Step giveTo(Machine machine) {
      return machine.answer(manifest);
    }
  }

  record OfRealPath(Url real) implements HostReply {
    @Override
    public Step giveTo(Machine machine) {
      return machine.answerRealPath(real);
    }
  }

  static HostReply existence(boolean exists) {
    return exists ? YES : NO;
  }

  static HostReply manifest(@Nullable Manifest manifest) {
    return manifest == null ? NO_MANIFEST : new OfManifest(manifest);
  }

  static HostReply realPath(Url real) {
    return new OfRealPath(requireNonNull(real, "the host's real path is null"));
  }

  static HostReply text(@Nullable String text) {
    return text == null ? NO_TEXT : machine -> machine.answerText(text);
  }

  static HostReply versions(@Nullable List<String> versions) {
    return machine -> machine.answerVersions(versions);
  }

  /** Gives a code to what a host has thrown. An {@link Error} is no answer, and is thrown again. */
  static HostReply failure(Step question, Throwable thrown) {
    if (HostFailures.unwrapped(thrown) instanceof Error error) {
      return machine -> {
        throw error;
      };
    }
    ResolveException error = coded(question, thrown);
    return machine -> machine.reject(error);
  }

  static ResolveException coded(Step question, Throwable thrown) {
    Throwable cause = HostFailures.unwrapped(thrown);
    if (cause instanceof ResolveException coded) return coded;
    Url url = Questions.urlOf(question);
    if (cause instanceof JsonException malformed && url != null) {
      return ResolveException.unreadable(url, malformed);
    }
    String why =
        cause instanceof TimeoutException
            ? "timed out"
            : "failed with " + Text.printable(cause.toString());
    return new ResolveException(
        IO_FAILURE, "The host, asked about " + Questions.subjectOf(question) + ", " + why, cause);
  }
}
