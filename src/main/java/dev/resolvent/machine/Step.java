package dev.resolvent.machine;

/**
 * What a {@link Machine} yields: a question, or {@link Done}. The set is complete, so a switch over
 * it stays exhaustive in later releases.
 */
public sealed interface Step
    permits PackageRequest,
        Candidate,
        FileRequest,
        DirectoryRequest,
        RealPathRequest,
        TextRequest,
        VersionRequest,
        Done {}
