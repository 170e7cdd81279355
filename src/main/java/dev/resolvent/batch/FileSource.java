package dev.resolvent.batch;

import dev.resolvent.host.Host;

/**
 * What a request is resolved against.
 *
 * @param host the request's files, or else the disk
 * @param isSealed whether the files are the whole world, so that there may be no I/O
 * @param process the process that the request runs in
 */
record FileSource(Host host, boolean isSealed, ProcessContext process) {}
