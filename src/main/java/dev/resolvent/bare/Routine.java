package dev.resolvent.bare;

import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.State;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A routine of Bare's algorithm. The first candidate that exists becomes the result, although the
 * routine may go on to yield more.
 */
abstract class Routine extends Frame<Status> {
  /** Yields a candidate, and goes on with {@code RESOLVED} or {@code YIELDED}. */
  final Move yieldCandidate(Url url, State<Status> next) {
    return offer(url, exists -> next.resume(statusOf(url, exists)));
  }

  /** Yields a candidate as the routine's last act. */
  final Move finishWithCandidate(Url url) {
    return offer(url, exists -> finish(statusOf(url, exists)));
  }

  final Status statusOf(Url candidate, boolean exists) {
    if (!exists) return Status.YIELDED;
    settle(candidate);
    return Status.RESOLVED;
  }

  /** Yields each of these names, resolved against a base if there is one, until one exists. */
  static Routine firstOf(List<String> names, @Nullable Url base) {
    return new InTurn<>(names, InTurn.Stop.ONCE_RESOLVED) {
      @Override
      Routine routineFor(String name) {
        return only(base == null ? Url.parse(name) : base.resolve(name));
      }
    };
  }

  /** Yields one candidate. */
  static Routine only(Url url) {
    return new Routine() {
      @Override
      protected Move start() {
        return finishWithCandidate(url);
      }
    };
  }

  /** Runs a routine under the name of a rule, which traces show with its subject. */
  static Routine named(String rule, @Nullable String subject, Routine body) {
    return new Routine() {
      @Override
      protected Move start() {
        return finishWith(body);
      }

      @Override
      protected String rule() {
        return subject == null ? rule : rule + " " + Text.quoted(subject);
      }
    };
  }
}
