package dev.resolvent.project.rules;

/** A way to mend a broken import that only some commands offer. Advice names no other. */
public enum Remedy {
  /** The flag {@code --alias}. */
  ALIAS,
  /** The flag {@code --conditions}. */
  CONDITIONS,
  /** The flags {@code --host} and {@code --linked}. */
  HOST,
  /** Passing over the import, with {@code --ignore} or with a {@code declare module}. */
  IGNORE
}
