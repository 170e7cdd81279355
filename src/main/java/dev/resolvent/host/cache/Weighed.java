package dev.resolvent.host.cache;

/** A value that knows about how much memory it keeps alive. */
public interface Weighed {
  /** In bytes, with the key and the map's own entry. */
  long weight();
}
