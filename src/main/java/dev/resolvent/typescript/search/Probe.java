package dev.resolvent.typescript.search;

import dev.resolvent.machine.FileRequest;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.FileKind;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a name with each extension, and for each extension with each module suffix. */
final class Probe extends Frame<Probe.State> {
  enum State {
    START,
    ANSWERED
  }

  private final Search search;
  private final Url directory;
  private final String stem;
  private final List<String> extensions;
  private final @Nullable Url result;
  private @Nullable Url asked;
  private int next;

  private Probe(
      Lookup lookup, Url directory, String stem, List<String> extensions, @Nullable Url result) {
    super(State.START);
    this.search = lookup.search();
    this.directory = directory;
    this.stem = stem;
    this.extensions = extensions;
    this.result = result;
  }

  /** The file that a specifier names: with its extension replaced, and then with one added. */
  static Frame<?> file(Lookup lookup, Url file) {
    if (lookup.needsFullPaths()) return replacingExtension(lookup, file);
    String name = nameOf(file);
    Frame<?> adding =
        new Probe(lookup, file.directory(), name, lookup.wanted().inPlaceOf(""), null);
    return name.indexOf('.') < 0
        ? adding
        : FirstOf.frames(List.of(replacingExtension(lookup, file), adding));
  }

  /** The file that a manifest names. One that has types needs no stand-in. */
  static Frame<?> manifestFile(Lookup lookup, Url file) {
    return isFinal(lookup, file) ? named(lookup, file, file) : replacingExtension(lookup, file);
  }

  /** Whether {@link #manifestFile} takes the file as it is. */
  static boolean isFinal(Lookup lookup, Url file) {
    FileKind kind = FileKind.of(Extensions.of(file));

    return (kind == FileKind.TYPESCRIPT || kind == FileKind.DECLARATIONS)
        && lookup.wanted().accepts(kind);
  }

  /** The file with the extension that it has, whatever kind that is. */
  static Frame<?> exactly(Lookup lookup, Url file) {
    return named(lookup, file, null);
  }

  /** For a manifest's file, tsc answers without the module suffix that it found the file under. */
  private static Frame<?> named(Lookup lookup, Url file, @Nullable Url result) {
    String name = nameOf(file);
    String extension = Extensions.of(name);
    return new Probe(lookup, file.directory(), stemOf(name, extension), List.of(extension), result);
  }

  private static Frame<?> replacingExtension(Lookup lookup, Url file) {
    String name = nameOf(file);
    int dot = name.lastIndexOf('.');
    String extension = Extensions.of(name);
    if (extension.isEmpty() && dot >= 0) extension = name.substring(dot);
    List<String> others = dot < 0 ? List.of() : lookup.wanted().inPlaceOf(extension);
    return new Probe(lookup, file.directory(), stemOf(name, extension), others, null);
  }

  private static String nameOf(Url file) {
    return file.isDirectory() ? "" : file.name();
  }

  private static String stemOf(String name, String extension) {
    return name.substring(0, name.length() - extension.length());
  }

  @Override
  protected Move resume() {
    if (state() == State.ANSWERED && exists()) {
      search.file = result == null ? asked : result;
      return finish(Outcome.FOUND);
    }
    List<String> suffixes = search.settings.encodedSuffixes();
    int extension = next / suffixes.size();
    if (extension == extensions.size()) {
      return finish(asked == null ? Outcome.NOTHING : Outcome.MISSED);
    }
    String suffix = suffixes.get(next++ % suffixes.size());
    search.extension = extensions.get(extension);
    asked = FilePaths.withSuffix(directory, stem.concat(suffix).concat(search.extension));
    if (asked.isDirectory()) return proceed(State.START);
    return search.isForModule
        ? offer(asked, State.ANSWERED)
        : ask(new FileRequest(asked), State.ANSWERED);
  }
}
