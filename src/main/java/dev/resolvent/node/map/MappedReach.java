package dev.resolvent.node.map;

import dev.resolvent.machine.stack.Installation;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/**
 * What one package of a package map may import.
 *
 * @param table the map
 * @param owner the importing package
 */
record MappedReach(PackageMapTable table, PackageMapTable.Entry owner)
    implements Installation.Reach {
  @Override
  public @Nullable Url locate(String name) {
    PackageMapTable.Entry found = table.dependencyOf(owner, name);
    return found == null ? null : found.home();
  }

  @Override
  public @Nullable Url locateTool(String name) {
    return locate(name);
  }

  @Override
  public String explain(String name) {
    PackageMapTable.Entry found = table.dependencyOf(owner, name);
    String importer = "In " + table.file() + ", the package " + Text.quoted(owner.id());
    return found == null
        ? importer + " has no dependency " + Text.quoted(name) + "."
        : importer + " gets " + Text.quoted(found.id()) + " for " + Text.quoted(name) + ".";
  }

  @Override
  public String howToReinstall() {
    return "Install it, or correct its \"url\" in " + table.file() + ".";
  }
}
