package dev.resolvent.jk;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;

import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.NamedRule;
import dev.resolvent.machine.stack.Offer;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.List;

/** The resolution algorithm: chooses the rules that apply to a specifier. */
final class JkResolve extends Finder<Resolution> {

  private static final String STANDARD_LIBRARY = "@jkcfg/std";

  private final String specifier;
  private final Url parent;

  private final Roots roots;

  JkResolve(String specifier, Url parent, Roots roots) {

    this.specifier = specifier;
    this.parent = parent;

    this.roots = roots;
  }

  @Override
  protected Move start() {
    return find(chooseSearch(), module -> found(Formats.describe(module)));
  }

  private Finder<Url> chooseSearch() {
    if (specifier.equals(STANDARD_LIBRARY) || specifier.startsWith(STANDARD_LIBRARY + "/")) {
      return new NamedRule<>("standard library", new Offer(Url.parse("builtin:" + specifier)));
    }
    if (specifier.isEmpty()) throw refused("it is empty");
    Url directory = parent.hasRootedPath() ? FilePaths.canonical(parent.directory()) : null;
    if (specifier.startsWith("./") || specifier.startsWith("../")) {
      if (directory == null) throw refused("the importing module lies in no directory");
      return new NamedRule<>("relative import", path(directory, specifier));
    }
    Url script = roots.script() != null ? roots.script() : directory;
    if (script == null) {
      throw refused("the importing module lies in no directory, and the script's is not set");
    }
    if (FilePaths.isAbsolute(script, specifier) || isAbsoluteUrl()) {
      throw refused("jk allows no absolute imports");
    }
    return search(directory != null ? directory : script, script);
  }

  private Finder<Url> search(Url directory, Url script) {
    List<Finder<Url>> rules = new ArrayList<>();
    rules.add(new NamedRule<>("script directory", path(script, specifier)));
    rules.add(new NodeModulesWalk(specifier, directory, script, roots));
    for (Url root : roots.images()) {
      rules.add(new NamedRule<>("library image", path(Roots.modulesOf(root), specifier)));
    }
    return FirstOf.searches(rules);
  }

  private Finder<Url> path(Url directory, String path) {
    return PathRules.fileOrIndex(roots.join(directory, path));
  }

  /** A name such as "a:b" could be a URL too, but is more likely a file's. */
  private boolean isAbsoluteUrl() {
    int colon = specifier.indexOf(':');
    return colon > 0 && specifier.indexOf('/') == colon + 1 && Url.tryParse(specifier) != null;
  }

  private ResolveException refused(String why) {
    return new ResolveException(
        INVALID_MODULE_SPECIFIER,
        "Cannot import " + Text.quoted(specifier) + " from " + parent + ": " + why);
  }
}
