package dev.resolvent.bare;

import static dev.resolvent.machine.ErrorCode.INVALID_PACKAGE_CONFIGURATION;

import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.manifest.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The addon of one package.
 *
 * @param name the package's name in one piece, so that "@scope/name" is "scope__name"
 * @param version that of the manifest, or else the one that was asked for
 * @param acceptsUnversioned whether a prebuild will do that has no version in its name
 */
record Addon(String name, @Nullable String version, boolean acceptsUnversioned) {
  /** Null if the package has no name, or another version than the one that is wanted. */
  static @Nullable Addon of(PackageFile file, @Nullable String wantedVersion) {
    String packageName = file.manifest().string("name");
    if (packageName == null || packageName.isEmpty()) return null;
    if (packageName.contains("__")) {
      throw new ResolveException(
          INVALID_PACKAGE_CONFIGURATION,
          "The name "
              + Text.quoted(packageName)
              + " in "
              + file.url()
              + " cannot be that of an addon, where '__' stands for '/'");
    }
    String name = packageName.substring(packageName.startsWith("@") ? 1 : 0).replace("/", "__");
    String version = file.manifest().string("version");
    if (version == null || version.isEmpty()) version = wantedVersion;
    if (wantedVersion != null && !wantedVersion.equals(version)) return null;
    return new Addon(name, version, wantedVersion == null);
  }

  /** The paths of a host's prebuilds within a prebuilds folder, without their extensions. */
  List<String> prebuildsFor(AddonHost host) {
    List<String> paths = new ArrayList<>();
    if (version != null) {
      for (String folder : host.folders()) paths.add(folder + "/" + name + "@" + version);
    }
    if (acceptsUnversioned) {
      for (String folder : host.folders()) paths.add(folder + "/" + name);
    }
    return paths;
  }
}
