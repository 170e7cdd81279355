package dev.resolvent.bare;

import dev.resolvent.machine.stack.Move;
import dev.resolvent.machine.stack.PackageFile;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The routine {@code directory} for addons: the addon of the package in a directory. It is a
 * built-in; or else each native host takes a prebuild or a linked library. WebAssembly is the last
 * resort, unless every native host has been served.
 */
final class AddonDirectoryFrame extends Routine {
  private final AddonSpecifier wanted;
  private final Url parent;
  private final AddonSettings options;

  /** The native hosts that have no addon yet. The routines that find one remove the host. */
  private final List<AddonHost> unserved = new ArrayList<>();

  private final List<AddonHost> webAssembly = new ArrayList<>();

  AddonDirectoryFrame(AddonSpecifier wanted, Url parent, AddonSettings options) {
    this.wanted = wanted;
    this.parent = parent;
    this.options = options;
    for (AddonHost host : options.hosts()) {
      (host.runsWebAssembly() ? webAssembly : unserved).add(host);
    }
  }

  @Override
  protected Move start() {
    if (!parent.hasRootedPath()) return finish(Status.UNRESOLVED);
    Url directory = DirectoryFrame.locate(wanted.location(), parent);
    Url manifest = PackageFile.urlIn(directory);
    return readManifest(
        manifest,
        file -> {
          Addon addon = file.isEmpty() ? null : Addon.of(file.get(), wanted.version());
          return addon == null ? giveUp(manifest, file) : tryBuiltin(addon, directory);
        });
  }

  private Move giveUp(Url manifest, Optional<PackageFile> file) {
    advise(() -> whyNoAddon(manifest, file));
    return finish(Status.UNRESOLVED);
  }

  private String whyNoAddon(Url manifest, Optional<PackageFile> file) {
    if (file.isEmpty()) {
      return "An addon is named after its package, and there is no " + manifest + ".";
    }
    String name = file.get().manifest().string("name");
    return name == null || name.isEmpty()
        ? "An addon is named after its package, and " + manifest + " has no name."
        : "The version in " + manifest + " is not " + wanted.version() + ".";
  }

  private Move tryBuiltin(Addon addon, Url directory) {
    Context modules = options.modules();
    return call(
        new BuiltinTargetFrame(
            addon.name(), addon.version(), modules.options().builtins(), modules),
        builtin -> builtin == Status.UNRESOLVED ? tryPrebuilds(addon, directory) : finish(builtin));
  }

  private Move tryPrebuilds(Addon addon, Url directory) {
    if (options.hosts().isEmpty()) advise(() -> "No host was given to find the addon for.");
    return call(
        new PrebuildsFrame(addon, directory, unserved, options.extensions()),
        prebuilt -> tryLinked(addon, directory, prebuilt));
  }

  private Move tryLinked(Addon addon, Url directory, Status prebuilt) {
    if (!options.linked()) return tryWebAssembly(addon, directory, prebuilt);
    return call(
        new LinkedFrame(addon, unserved, options.linkedProtocol()),
        linked -> tryWebAssembly(addon, directory, prebuilt.and(linked)));
  }

  /** As in Bare, the status does not say YIELDED for native candidates that were all missing. */
  private Move tryWebAssembly(Addon addon, Url directory, Status asNative) {
    if (asNative == Status.RESOLVED && unserved.isEmpty()) return finish(asNative);
    return call(
        new PrebuildsFrame(addon, directory, webAssembly, List.of(".wasm")),
        fallback -> finish(asNative == Status.RESOLVED ? asNative : fallback));
  }

  @Override
  protected String rule() {
    return "directory";
  }
}
