package dev.resolvent.host.cache;

/** A value that knows about how much memory it keeps alive. */
public interface Weighed {
  /** In bytes, with its key and its entry in a cache. */
  long weight();
}
