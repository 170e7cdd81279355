package dev.resolvent.machine.stack;

import dev.resolvent.machine.Machine;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.Step;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A machine that passes each call on to another. A subclass sees every step go by. */
public abstract class ForwardingMachine implements Machine, Memo.User, Installation.User {
  private @Nullable Memo memo;
  private @Nullable Installation installation;

  protected ForwardingMachine() {}

  @Override
  public final void use(Memo given) {
    memo = given;
    shareWith(current());
  }

  @Override
  public final void use(Installation given) {
    installation = given;
    shareWith(current());
  }

  /** Lets a machine that is about to start use the driver's memo and the installation. */
  protected final void shareWith(Machine machine) {
    if (memo != null && machine instanceof Memo.User user) user.use(memo);
    if (installation != null && machine instanceof Installation.User user) user.use(installation);
  }

  /** The machine that is running now. */
  protected abstract Machine current();

  /** Makes a call on the current machine, and returns the step that the driver is to see. */
  protected Step advance(Function<Machine, Step> call) {
    return call.apply(current());
  }

  @Override
  public Step step() {
    return advance(Machine::step);
  }

  @Override
  public Step answer(@Nullable Manifest manifest) {
    return advance(machine -> machine.answer(manifest));
  }

  @Override
  public Step answer(boolean exists) {
    return advance(machine -> machine.answer(exists));
  }

  @Override
  public Step answerRealPath(Url real) {
    return advance(machine -> machine.answerRealPath(real));
  }

  @Override
  public Step answerText(@Nullable String text) {
    return advance(machine -> machine.answerText(text));
  }

  @Override
  public Step answerVersions(@Nullable List<String> versions) {
    return advance(machine -> machine.answerVersions(versions));
  }

  @Override
  public Step answerByDefault() {
    return advance(Machine::answerByDefault);
  }

  @Override
  public Step reject(ResolveException failure) {
    return advance(machine -> machine.reject(failure));
  }

  @Override
  public @Nullable Resolution found() {
    return current().found();
  }

  @Override
  public ResolveException notFound() {
    return current().notFound();
  }

  @Override
  public String reason() {
    return current().reason();
  }

  @Override
  public List<String> warnings() {
    return current().warnings();
  }

  @Override
  public List<String> notes() {
    return current().notes();
  }
}
