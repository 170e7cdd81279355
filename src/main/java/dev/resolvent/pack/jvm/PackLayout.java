package dev.resolvent.pack.jvm;

import static java.util.Objects.requireNonNull;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.pnp.data.PnpPaths;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import dev.resolvent.url.path.FilePaths;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives each file its path in the pack. Whatever lies plainly in the project keeps its path, so a
 * pack from npm's install looks like that install. A package in pnpm's store, in a zip of Yarn's or
 * outside the project moves to node_modules.
 */
final class PackLayout {
  private static final String MODULES = "node_modules/";
  private static final String OUTSIDE = "resolvent-outside/";
  private static final Pattern PLAIN_NAME =
      Pattern.compile("(@[\\w-][\\w.-]*/)?\\.?[\\w-][\\w.-]*");
  private static final Pattern IN_STORE = Pattern.compile("(^|/)\\.|\\.zip/");

  /** A directory of the project that lies at a path of the pack, with all that is beneath it. */
  record Mount(Url directory, String path) {}

  private final Url directory;
  private final PackageFolders folders;
  private final Map<GraphPackage, String> moved = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Where two copies of a package move, the one whose file comes first gets the usual place. */
  PackLayout(Url directory, PackageFolders folders, Collection<Url> files) {
    this.directory = directory;
    this.folders = folders;
    for (Url file : files) {
      GraphPackage owner = folders.ownerOf(file);
      if (owner != null && !mustMove(owner) && owner.directory().isWithin(directory))
        taken.add(Paths.between(directory, owner.directory()));
    }
    for (Url file : files) {
      GraphPackage owner = folders.ownerOf(file);
      if (owner != null && mustMove(owner)) moved.computeIfAbsent(owner, this::freePlaceFor);
    }
  }

  private boolean mustMove(GraphPackage owner) {
    Url place = owner.directory();
    if (directory.isWithin(place)) return false;
    if (!place.isWithin(directory)) return true;
    boolean isInstalled = Paths.isInNodeModules(place) || !PnpPaths.physical(place).equals(place);
    return isInstalled && IN_STORE.matcher(Paths.between(directory, place)).find();
  }

  private String freePlaceFor(GraphPackage owner) {
    String name = PLAIN_NAME.matcher(owner.name()).matches() ? owner.name() : "package";
    String place = MODULES + name + "/";
    // No package has a "+" in its name, so no lookup can stray into these.
    for (int copy = 2; !taken.add(place); copy++)
      place = MODULES + name.replaceAll("[@/]", "_") + "+" + copy + "/" + MODULES + name + "/";
    return place;
  }

  Mount mountOf(Url file) {
    GraphPackage owner = folders.ownerOf(file);
    String place = owner == null ? null : moved.get(owner);
    if (owner != null && place != null) return new Mount(owner.directory(), place);
    int climbs = 0;
    Url above = directory;
    for (; !file.isWithin(above) && above.parent() != null; climbs++)
      above = requireNonNull(above.parent());
    return new Mount(above, climbs == 0 ? "" : OUTSIDE + climbs + "/");
  }

  /** The path of a file or a package's directory, not percent-encoded. */
  String pathOf(Url file) {
    Mount mount = mountOf(file);
    return mount.path() + Paths.between(mount.directory(), file);
  }

  /** The same as a relative URL, with any query and fragment. */
  String referenceTo(Url module) {
    Mount mount = mountOf(module.withoutQueryAndFragment());
    Url canonical = module.withoutQueryAndFragment();
    String suffix = module.toString().substring(canonical.length());
    return mount.path() + FilePaths.relative(mount.directory(), canonical) + suffix;
  }
}
