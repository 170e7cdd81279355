package dev.resolvent.testing;

import dev.resolvent.host.Host;
import dev.resolvent.manifest.Manifest;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Passes every call on to another host, and counts the questions. */
public final class CountingHost implements Host {
  private final Host host;
  private boolean rechecks = true;
  private final AtomicInteger questions = new AtomicInteger();

  public CountingHost(Host host) {
    this.host = host;
  }

  /** How many questions the host is asked while some work is done. */
  public int countDuring(Runnable work) {
    questions.set(0);
    work.run();
    return questions.get();
  }

  /** Makes the host keep to what it remembers, even when a resolution fails. */
  public CountingHost withoutRecheck() {
    rechecks = false;
    return this;
  }

  private Host counted() {
    questions.incrementAndGet();
    return host;
  }

  @Override
  public Manifest manifest(Url url) {
    return counted().manifest(url);
  }

  @Override
  public boolean exists(Url url) {
    return counted().exists(url);
  }

  @Override
  public boolean isDirectory(Url url, boolean assumed) {
    return counted().isDirectory(url, assumed);
  }

  @Override
  public Url realPath(Url url) {
    return counted().realPath(url);
  }

  @Override
  public String text(Url url) {
    return counted().text(url);
  }

  @Override
  public Optional<List<String>> list(Url directory) {
    return counted().list(directory);
  }

  @Override
  public long generation() {
    return host.generation();
  }

  @Override
  public Optional<List<Url>> changesSince(long generation) {
    return host.changesSince(generation);
  }

  @Override
  public boolean recheck(List<Url> missing) {
    return rechecks && host.recheck(missing);
  }
}
