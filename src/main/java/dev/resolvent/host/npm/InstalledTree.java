package dev.resolvent.host.npm;

import static dev.resolvent.machine.ErrorCode.IO_FAILURE;
import static java.util.Objects.requireNonNull;

import dev.resolvent.host.npm.lock.InstallPlan;
import dev.resolvent.host.npm.lock.LockedPackage;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The node_modules folders of one lockfile, which hide whatever lies there on disk. It is
 * immutable.
 */
public final class InstalledTree {
  private static final String NODE_MODULES = "node_modules";
  private static final int MOST_LINKS = 40;

  private final Url root;
  private final UnaryOperator<Url> realPath;

  /** The outermost node_modules folders, by the directory that each lies in. */
  private final Map<Url, InstalledFolder> outermost = new HashMap<>();

  private final List<InstalledFolder> links = new ArrayList<>();

  /** {@code root} is the real URL of the lockfile's directory. */
  public InstalledTree(Url root, InstallPlan plan, UnaryOperator<Url> realPath) {
    this.root = root;
    this.realPath = realPath;
    for (String folder : plan.ownFolders()) nodeModulesIn(folder);
    for (Map.Entry<String, LockedPackage> each : plan.packages().entrySet())
      make(each.getKey()).fillWith(each.getValue());
    for (Map.Entry<String, String> each : plan.links().entrySet()) {
      InstalledFolder link = make(each.getKey());
      link.linkTo(FilePaths.resolve(root, each.getValue()).asDirectory());
      links.add(link);
    }
  }

  private InstalledFolder nodeModulesIn(String folder) {
    Url directory = FilePaths.resolve(root, folder).asDirectory();
    InstalledFolder known = outermost.get(directory);
    if (known == null) {
      known = new InstalledFolder(directory.resolve(NODE_MODULES + "/"));
      outermost.put(directory, known);
    }
    return known;
  }

  private InstalledFolder make(String path) {
    int start = ("/" + path).indexOf("/" + NODE_MODULES + "/");
    InstalledFolder folder = nodeModulesIn(path.substring(0, start));
    for (String name : path.substring(start + NODE_MODULES.length() + 1).split("/", -1))
      folder = folder.makeChild(name);
    return folder;
  }

  /** The node_modules that the lockfile puts in a directory outside all others, or null. */
  public @Nullable InstalledFolder nodeModulesOf(Url directory) {
    InstalledFolder found = outermost.get(directory);
    return found != null ? found : outermost.get(realPath.apply(directory));
  }

  public Location locate(Url url) {
    Url at = url;
    for (int followed = 0; followed <= MOST_LINKS; followed++) {
      Location found = locateUpToLink(at);
      Url target = found instanceof Location.Folder folder ? folder.folder().link() : null;
      if (target == null) return found;
      at = behindLink(found.url(), ((Location.Folder) found).folder(), target);
    }
    throw new ResolveException(
        IO_FAILURE, "Cannot look up " + url + ": the lockfile's links form a loop");
  }

  private static Url behindLink(Url url, InstalledFolder link, Url target) {
    return url.isWithin(link.url())
        ? FilePaths.sibling(target, url.toString().substring(link.url().length()))
        : FilePaths.asFile(target);
  }

  private Location locateUpToLink(Url given) {
    if (!given.isFile() || !given.toString().contains(NODE_MODULES))
      return new Location.Outside(given);
    if (PercentEncoding.hasEncodedSeparator(given.path())) return new Location.Outside(given);
    Url url = FilePaths.canonical(given);
    String text = url.toString();
    String name = "/" + NODE_MODULES;
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      if (end < text.length() && text.charAt(end) != '/') continue;
      boolean isInRoot = at + 1 == root.length() && url.isWithin(root);
      InstalledFolder top = nodeModulesOf(isInRoot ? root : Url.parse(text.substring(0, at + 1)));
      if (top == null) continue;
      String rest = end < text.length() ? text.substring(end + 1) : "";
      if (url.isWithin(top.url())) return descend(top, rest, url);
      return descend(
          top,
          rest,
          end < text.length() ? FilePaths.sibling(top.url(), rest) : FilePaths.asFile(top.url()));
    }
    return new Location.Outside(given);
  }

  /** Goes down a percent-encoded path for as far as the lockfile knows it, or up to a link. */
  private static Location descend(InstalledFolder top, String path, Url url) {
    InstalledFolder folder = top;
    InstalledFolder tarball = null;
    for (int start = 0; start < path.length() && folder.link() == null; ) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      InstalledFolder child = folder.child(PercentEncoding.decode(path.substring(start, end)));
      if (child == null)
        return tarball == null ? new Location.Nowhere(url) : new Location.InPackage(url, tarball);
      folder = child;
      if (folder.isPackage()) tarball = folder;
      start = end + 1;
    }
    return new Location.Folder(url, folder, tarball);
  }

  /** The package that a name leads to from a module, as Node.js looks it up; or null. */
  public @Nullable InstalledFolder packageFor(String name, Url importer) {
    for (Url at = importer.directory(); at != null; at = at.parent()) {
      if (FilePaths.isNodeModules(at)) continue;
      if (locateUpToLink(FilePaths.resolve(at, NODE_MODULES + "/" + name + "/"))
          instanceof Location.Folder found)
        return found.folder().isPackage() ? found.folder() : null;
    }
    return null;
  }

  /** Adds, to the URLs of some changes, those by which the links lead to the same files. */
  public List<Url> withAliases(List<Url> changes) {
    List<Url> all = new ArrayList<>(changes);
    for (InstalledFolder link : links) {
      Url target = requireNonNull(link.link());
      for (Url changed : changes) {
        if (changed.isWithin(target))
          all.add(FilePaths.sibling(link.url(), changed.toString().substring(target.length())));
        else if (target.isWithin(changed.asDirectory())) all.add(link.url());
      }
    }
    return all;
  }
}
