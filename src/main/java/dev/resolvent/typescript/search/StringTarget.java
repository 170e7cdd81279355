package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Limits;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.RuleChange;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.List;

/** Loads what a string in {@code exports} or {@code imports} names. */
final class StringTarget extends Finder<FoundFile> {

  private static final int MOST_WARNINGS = 100;

  private final MapEntry entry;
  private final String target;

  StringTarget(MapEntry entry, String target) {
    this.entry = entry;
    this.target = target;
  }

  @Override
  protected Move start() {
    KeyMatch match = entry.match();
    String captured = match.captured() == null ? "" : match.captured();
    if (match.isDirectoryMapping() && !captured.isEmpty() && !target.endsWith("/")) {
      return passOver("it must end in '/' as its key does");
    }
    if (!target.startsWith("./")) {
      boolean namesModule =
          entry.field().equals("imports") && !target.startsWith("../") && !Paths.isRooted(target);
      return namesModule ? finishWith(otherModule()) : passOver("it must start with './'");
    }
    if (mayLeavePackage(target.substring(2)) || mayLeavePackage(captured)) {
      return passOver("its path has a '.', '..' or 'node_modules' in it");
    }
    Url place = Paths.join(entry.owner().url().directory(), expanded());
    if (place.isDirectory() && entry.lookup().has(RuleChange.TARGET_KEEPS_FINAL_SLASH))
      return nothing();
    return finishWith(ownFile(FilePaths.asFile(place)));
  }

  private String expanded() {
    KeyMatch match = entry.match();
    if (match.isDirectoryMapping()) return target + match.captured();
    return KeyMatch.substitute(target, match.captured(), entry.owner().url());
  }

  private Finder<FoundFile> ownFile(Url file) {
    Lookup lookup = entry.lookup();
    Url home = entry.owner().url().directory();
    Finder<FoundFile> asWritten = TryExtensions.manifestFile(lookup, file);
    if (!lookup.settings().outputs().mayProduce(file, home)) return asWritten;
    return FirstOf.searches(List.of(new SourceOfOutput(lookup, file, home), asWritten));
  }

  private Finder<FoundFile> otherModule() {
    Lookup lookup = entry.lookup();
    if (lookup.wanted() == Wanted.TSCONFIG) lookup = lookup.wanting(Wanted.JSON_ONLY);
    String specifier = expanded();
    Url manifest = entry.owner().url();
    Limits.checkLength(specifier.length(), specifier, manifest.toString());
    return lookup.search().byStrategy(lookup, specifier, manifest.directory());
  }

  private static boolean mayLeavePackage(String path) {
    String names = "/" + Paths.withSlashes(path) + "/";
    return names.contains("/./") || names.contains("/../") || names.contains("/node_modules/");
  }

  private Move passOver(String why) {
    if (entry.lookup().search().warnings++ >= MOST_WARNINGS) return nothing();
    warn(
        "The target "
            + Text.quoted(target)
            + " in the \""
            + entry.field()
            + "\" of "
            + entry.owner().url()
            + " is passed over: "
            + why);
    return nothing();
  }

  @Override
  protected String rule() {
    return "target " + Text.quoted(target);
  }
}
