package dev.resolvent.host.npm.lock;

import static dev.resolvent.host.npm.lock.LockEntry.NODE_MODULES;
import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonException;
import dev.resolvent.manifest.JsonNumber;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.JsonValue;
import dev.resolvent.manifest.file.JsonFiles;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A package-lock.json or an npm-shrinkwrap.json of version 2 or 3. */
final class Lockfile {
  static final String WRITE_ONE = "Run 'npm install --package-lock-only'";

  private static final int LONGEST_PATH = 4096;

  private final Url url;
  private final Map<String, LockEntry> entries = new LinkedHashMap<>();

  Lockfile(Url url, ProjectTree files) {
    this.url = url;
    JsonObject json = readObject(url, files);
    if (json == null) throw invalid("it has gone");
    JsonObject packages = json.object("packages");
    // Like npm, this goes by the contents where the version is missing.
    double version =
        json.get("lockfileVersion") instanceof JsonNumber number
            ? number.value()
            : packages == null ? 1 : 3;
    if (version < 2)
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          url
              + " is a lockfile of version 1, which lacks what is needed to place the packages. "
              + "Run 'npm install --package-lock-only --lockfile-version=3' with npm 7 or later, and commit the result.");
    if (version > 3) throw invalid("its version is above 3, the newest that Resolvent knows");
    if (packages == null) throw invalid("it has no \"packages\"");
    for (int i = 0; i < packages.size(); i++) {
      String path = packages.key(i);
      if (!(packages.value(i) instanceof JsonObject entry) || !isWellFormed(path))
        throw invalid("its entry " + Text.quoted(path) + " describes no package's folder");
      entries.put(path, new LockEntry(path, entry));
    }
  }

  /** The object in a JSON file, or null if there is no such file. */
  static @Nullable JsonObject readObject(Url file, ProjectTree files) {
    byte[] bytes = files.read(file, JsonFiles.MOST_BYTES);
    try {
      if (bytes == null) return null;
      if (JsonValue.parse(bytes) instanceof JsonObject object) return object;
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION, file + " does not hold a JSON object");
    } catch (JsonException e) {
      throw ResolveException.unreadable(file, e);
    }
  }

  /** A path may start by leaving the project, as that of a linked folder does, but never later. */
  private static boolean isWellFormed(String path) {
    if (path.isEmpty()) return true;
    boolean hasName = false;
    for (String name : path.split("/", -1)) {
      if (name.isEmpty() || name.equals(".") || (hasName && name.equals(".."))) return false;
      hasName |= !name.equals("..");
    }
    return path.length() <= LONGEST_PATH && !("/" + path).endsWith("/node_modules");
  }

  Url url() {
    return url;
  }

  Collection<LockEntry> entries() {
    return entries.values();
  }

  @Nullable LockEntry at(String path) {
    return entries.get(path);
  }

  /** The entry that a package's name leads to from a folder, as Node.js looks it up; or null. */
  @Nullable LockEntry lookUp(String name, String folder) {
    String at = folder;
    while (true) {
      LockEntry found = entries.get((at.isEmpty() ? "" : at + "/") + NODE_MODULES + name);
      // The project does not lie above a folder outside it.
      if (found != null || at.isEmpty() || at.equals("..") || at.endsWith("/..")) return found;
      at = at.substring(0, Math.max(0, at.lastIndexOf('/')));
    }
  }

  /** The installed package in whose folder an entry lies, or null. */
  @Nullable LockEntry packageAround(LockEntry entry) {
    int end = entry.path.lastIndexOf("/" + NODE_MODULES);
    LockEntry around = end < 0 ? null : entries.get(entry.path.substring(0, end));
    return around != null && around.isInNodeModules() ? around : null;
  }

  /** The error for a lockfile that no longer describes the project. */
  ResolveException outdated(String why) {
    return new ResolveException(
        INVALID_PACKAGE_CONFIGURATION,
        Text.printable(
            url + " is out of date: " + why + ". " + WRITE_ONE + ", and commit the result."));
  }

  ResolveException invalid(String why) {
    return new ResolveException(INVALID_PACKAGE_CONFIGURATION, "Cannot read " + url + ": " + why);
  }
}
