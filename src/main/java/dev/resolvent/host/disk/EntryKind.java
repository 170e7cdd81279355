package dev.resolvent.host.disk;

/** What a name in a directory is, without following it if it is a link. */
enum EntryKind {
  FILE,
  DIRECTORY,
  LINK,
  /** A pipe, a socket or a device. */
  SPECIAL,
  ABSENT
}
