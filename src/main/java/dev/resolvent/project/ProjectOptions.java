package dev.resolvent.project;

import dev.resolvent.host.Host;
import dev.resolvent.project.rules.RuleChoices;
import dev.resolvent.url.Url;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What a {@link ProjectBuilder} has been told, at the time when it opens a project. */
record ProjectOptions(
    Host host,
    Url directory,
    List<Url> entries,
    RuleChoices choices,
    boolean findsPlugAndPlay,
    @Nullable Url plugAndPlay,
    List<String> ignored,
    boolean checksPackages,
    boolean forbidsCycles,
    boolean isShallow,
    boolean hasTypes,
    int threads,
    @Nullable IntConsumer progress) {}
