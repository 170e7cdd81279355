package dev.resolvent.host.npm.lock;

import static java.util.Objects.requireNonNullElse;

import dev.resolvent.manifest.JsonLiteral;
import dev.resolvent.manifest.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a lockfile says about one folder. */
final class LockEntry {
  static final String NODE_MODULES = "node_modules/";

  /** The folder's path from the project, which is "" for the project itself. */
  final String path;

  final JsonObject json;

  LockEntry(String path, JsonObject json) {
    this.path = path;
    this.json = json;
  }

  /** False for the project, a workspace, and any other folder that a link leads to. */
  boolean isInNodeModules() {
    // What npm link leads to lies in some node_modules outside the project, and has no tarball.
    if (isOutside(path) && json.get("resolved") == null && json.get("integrity") == null)
      return false;
    return path.startsWith(NODE_MODULES) || path.contains("/" + NODE_MODULES);
  }

  /**
   * The name under which the package is published, which an alias makes differ from its folder's.
   */
  String name() {
    String stated = json.string("name");
    if (stated != null) return stated;
    return isInNodeModules()
        ? path.substring(("/" + path).lastIndexOf("/" + NODE_MODULES) + NODE_MODULES.length())
        : path;
  }

  /** Whether a path leaves the project. */
  static boolean isOutside(String path) {
    return path.equals("..") || path.startsWith("../");
  }

  /** The dependencies by name. Those for development count only in a folder of the project. */
  Map<String, Need> needs() {
    return Need.allIn(json, !isInNodeModules());
  }

  String version() {
    return requireNonNullElse(json.string("version"), "");
  }

  /** The path that a link leads to, or null if this is no link. */
  @Nullable String linkTarget() {
    return is("link") ? requireNonNullElse(json.string("resolved"), "") : null;
  }

  boolean is(String flag) {
    return json.get(flag) == JsonLiteral.TRUE;
  }

  LockedPackage toPackage() {
    return new LockedPackage(name(), version(), json.string("resolved"), json.string("integrity"));
  }
}
