package dev.resolvent.host.npm.lock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.version.Range;
import dev.resolvent.manifest.version.Version;
import dev.resolvent.url.Url;
import dev.resolvent.url.login.Logins;
import dev.resolvent.url.path.FilePaths;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds the package.json files of a project to its lockfile, as npm ci does before it starts. */
final class LockAgreement {
  private static final String ALIAS = "npm:";

  private final Lockfile lock;

  /** The package.json of the project and of each workspace, by the path of its folder. */
  private final Map<String, JsonObject> manifests;

  private final boolean installsPeers;

  LockAgreement(Lockfile lock, Map<String, JsonObject> manifests, boolean installsPeers) {
    this.installsPeers = installsPeers;
    this.lock = lock;
    this.manifests = manifests;
  }

  void check() {
    for (Map.Entry<String, JsonObject> own : manifests.entrySet()) {
      String folder = own.getKey();
      if (!folder.isEmpty()) checkLinked(folder, own.getValue());
      // npm does not lock the dependencies of a workspace outside the project.
      if (LockEntry.isOutside(folder)) continue;
      LockEntry recorded = lock.at(folder);
      Map<String, Need> before = recorded == null ? Map.of() : recorded.needs();
      for (Need need : Need.allIn(own.getValue(), true).values()) {
        String fault = faultOf(need, before.get(need.name()), folder);
        if (fault != null)
          throw lock.outdated(
              (folder.isEmpty() ? "" : folder + "/")
                  + "package.json asks for "
                  + need.name()
                  + "@"
                  + Logins.hiddenIn(need.spec())
                  + ", but "
                  + fault);
      }
    }
  }

  private void checkLinked(String folder, JsonObject manifest) {
    String name = manifest.string("name");
    LockEntry link = name == null ? null : lock.lookUp(name, "");
    boolean isLinked =
        name == null ? lock.at(folder) != null : link != null && folder.equals(link.linkTarget());
    if (!isLinked) throw lock.outdated("it lacks the workspace " + folder);
  }

  /**
   * What keeps the lockfile from meeting a need, or null. {@code recorded} is the need that it was
   * written for.
   */
  private @Nullable String faultOf(Need need, @Nullable Need recorded, String folder) {
    boolean isAsRecorded = recorded != null && recorded.spec().equals(need.spec());
    // A lockfile that has recorded a peer and lacks it was written with --legacy-peer-deps.
    if (need.kind() == Need.Kind.OPTIONAL_PEER
        || (need.kind() == Need.Kind.PEER && (isAsRecorded || !installsPeers))) return null;
    LockEntry found = lock.lookUp(need.name(), folder);
    if (found == null)
      return need.kind() == Need.Kind.OPTIONAL && isAsRecorded
          ? null
          : "the lockfile has no such package";
    // An override, or a workspace of the same name, has the last word on the version.
    boolean hasOverrides = requireNonNull(manifests.get("")).get("overrides") != null;
    if (isAsRecorded && (found.linkTarget() != null || hasOverrides)) return null;

    String name = need.name();
    String wanted = need.spec().strip();
    if (wanted.startsWith(ALIAS)) {
      int at = wanted.indexOf('@', ALIAS.length() + 1);
      name = wanted.substring(ALIAS.length(), at < 0 ? wanted.length() : at);
      wanted = at < 0 ? "" : wanted.substring(at + 1);
      if (!name.equals(found.name())) return "the lockfile has " + found.toPackage();
    }
    String version = versionOf(found);
    if (wanted.isEmpty() || wanted.equals("*") || wanted.equals(version)) return null;
    Range range = Range.parse(wanted);
    Version locked = Version.parse(version);
    boolean fits =
        (range != null && locked != null)
            ? range.admits(locked)
            : isAsRecorded || isTag(wanted) || leadsTo(wanted, folder, found);
    return fits
        ? null
        : "the lockfile has "
            + name
            + "@"
            + version
            + (range == null ? " from another source" : "");
  }

  private String versionOf(LockEntry entry) {
    String target = entry.linkTarget();
    if (target == null) return entry.version();
    JsonObject workspace = manifests.get(target);
    LockEntry linked = workspace != null ? new LockEntry(target, workspace) : lock.at(target);
    return linked == null ? "" : linked.version();
  }

  private static boolean isTag(String spec) {
    return spec.matches("[a-zA-Z][\\w.-]*") && !spec.matches(".*\\.(tgz|tar|tar\\.gz)");
  }

  /** npm records a path or a repository in a spelling of its own. */
  private boolean leadsTo(String spec, String folder, LockEntry found) {
    String resolved = requireNonNullElse(found.json.string("resolved"), "");
    if (resolved.startsWith("git")) {
      String repository = spec.replaceAll("#.*|\\.git(?=#|$)|^.*:", "");
      String commit = spec.contains("#") ? spec.substring(spec.indexOf('#')) : "";
      return resolved.contains(repository) && resolved.contains(commit);
    }
    Url from = FilePaths.resolve(lock.url(), folder.isEmpty() ? "" : folder + "/");
    // A workspace's paths start from its own folder, and those in the lockfile from the project's.
    boolean isSameUrl = spec.equals(resolved) && resolved.contains("://");
    return isSameUrl || placeOf(from, spec).equals(placeOf(lock.url(), resolved));
  }

  private static Url placeOf(Url base, String path) {
    return FilePaths.resolve(base, path.replaceFirst("^file:", "")).asDirectory();
  }
}
