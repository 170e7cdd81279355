package dev.resolvent.host.http;

import java.io.Closeable;
import java.io.IOException;

/** Takes the body of one response. It is closed whether or not the body arrives whole. */
interface Sink extends Closeable {
  /** Returns false once it wants no more. */
  boolean write(byte[] bytes) throws IOException;

  /** What {@link Reply#body} is to hold. */
  byte[] finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
