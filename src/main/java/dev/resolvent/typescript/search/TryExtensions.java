package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.Outcome;
import dev.resolvent.machine.stack.State;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.typescript.path.FileKind;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a name with each extension, and for each extension with each module suffix. */
final class TryExtensions extends Finder<FoundFile> {

  private final Search search;
  private final Url directory;
  private final String stem;
  private final List<String> extensions;
  private final @Nullable Url result;

  private int next;

  private TryExtensions(
      Lookup lookup, Url directory, String stem, List<String> extensions, @Nullable Url result) {
    this.search = lookup.search();
    this.directory = directory;
    this.stem = stem;
    this.extensions = extensions;
    this.result = result;
  }

  /** The file that a specifier names: with its extension replaced, and then with one added. */
  static Finder<FoundFile> file(Lookup lookup, Url file) {
    if (lookup.needsFullPaths()) return replacingExtension(lookup, file);
    String name = nameOf(file);
    Finder<FoundFile> adding =
        new TryExtensions(lookup, file.directory(), name, lookup.wanted().inPlaceOf(""), null);
    return name.indexOf('.') < 0
        ? adding
        : FirstOf.searches(List.of(replacingExtension(lookup, file), adding));
  }

  /**
   * The file that a manifest names. A TypeScript file is taken as it is, and any other has its
   * extension replaced.
   */
  static Finder<FoundFile> manifestFile(Lookup lookup, Url file) {
    if (!isTakenAsWritten(lookup, file)) return replacingExtension(lookup, file);
    return named(lookup, file, lookup.has(RuleChange.MANIFEST_FILE_KEEPS_SUFFIX) ? null : file);
  }

  /** Whether {@link #manifestFile} takes the file as it is. */
  static boolean isTakenAsWritten(Lookup lookup, Url file) {
    FileKind kind = FileKind.of(Extensions.of(file));

    return (kind == FileKind.TYPESCRIPT || kind == FileKind.DECLARATIONS)
        && lookup.wanted().accepts(kind);
  }

  /** The file with the extension that it has, whatever kind that is. */
  static Finder<FoundFile> exactly(Lookup lookup, Url file) {
    return named(lookup, file, null);
  }

  /**
   * Unless {@code result} is null, it is reported in place of the file that is found, which may
   * have a module suffix.
   */
  private static Finder<FoundFile> named(Lookup lookup, Url file, @Nullable Url result) {
    String name = nameOf(file);
    String extension = Extensions.of(name);
    return new TryExtensions(
        lookup, file.directory(), stemOf(name, extension), List.of(extension), result);
  }

  private static Finder<FoundFile> replacingExtension(Lookup lookup, Url file) {
    String name = nameOf(file);
    int dot = name.lastIndexOf('.');
    String extension = Extensions.of(name);
    if (extension.isEmpty() && dot >= 0) extension = name.substring(dot);
    List<String> others = dot < 0 ? List.of() : lookup.wanted().inPlaceOf(extension);
    return new TryExtensions(lookup, file.directory(), stemOf(name, extension), others, null);
  }

  private static String nameOf(Url file) {
    return file.isDirectory() ? "" : file.name();
  }

  private static String stemOf(String name, String extension) {
    return name.substring(0, name.length() - extension.length());
  }

  @Override
  protected Move start() {
    return tryNext(Outcome.nothing());
  }

  private Move tryNext(Outcome<FoundFile> soFar) {
    List<String> suffixes = search.settings.encodedSuffixes();
    while (next < extensions.size() * suffixes.size()) {
      String extension = extensions.get(next / suffixes.size());
      String suffix = suffixes.get(next++ % suffixes.size());
      Url file = FilePaths.withSuffix(directory, stem.concat(suffix).concat(extension));
      if (file.isDirectory()) continue;
      State<Boolean> answered =
          exists ->
              exists
                  ? found(new FoundFile(result == null ? file : result, extension))
                  : tryUnbuilt(file, extension);
      return search.isForModule ? offer(file, answered) : checkFile(file, answered);
    }
    return finish(soFar);
  }

  private Move tryUnbuilt(Url missing, String extension) {
    if (search.references == null || FileKind.of(extension) != FileKind.DECLARATIONS)
      return tryNext(Outcome.missed());
    return attempt(
        new UnbuiltDeclarations(missing, search.references), () -> tryNext(Outcome.missed()));
  }
}
