package dev.resolvent.pack.adapter;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;

import dev.resolvent.driver.Resolver;
import dev.resolvent.host.Host;
import dev.resolvent.machine.Resolution;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.manifest.JsonObject;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.node.Node;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.url.Url;
import org.jspecify.annotations.Nullable;

/** Follows the links of a pack, and leaves an import that has none to the rules. */
final class PackSearch implements ImportSearch {
  private final PackLinks links;
  private final ImportSearch rules;
  private final Url root;

  /** Given a file's URL, this makes sure that it exists and tells its format. */
  private final Resolver files;

  PackSearch(PackLinks links, ImportSearch rules, Host host, Url root) {
    this.links = links;
    this.rules = rules;
    this.root = root;
    this.files = Resolver.of(Node.esm(), host);
  }

  @Override
  public Resolution resolve(String specifier, Url parent, boolean isImport) {
    if (!parent.isWithin(root)) return rules.resolve(specifier, parent, isImport);
    String target = lookUp(isImport ? links.imports() : links.requires(), parent, specifier);
    if (target == null) return rules.resolve(specifier, startFor(specifier, parent), isImport);
    if (!target.equals(PackLinks.NOWHERE)) return files.resolve("./" + target, root);
    throw new ResolveException(
        MODULE_NOT_FOUND,
        "Cannot find module "
            + Text.quoted(specifier)
            + " imported from "
            + parent
            + ". It was not there when the pack was made.");
  }

  /** The place from which a computed import finds the copy of a package that its importer had. */
  private Url startFor(String specifier, Url parent) {
    String name = Dependencies.packageIn(specifier);
    for (Url at = parent.directory(); at != null && at.isWithin(root); at = at.parent()) {
      String start = lookUp(links.dependencies(), at, name);
      if (start != null) return root.resolve("./" + start);
    }
    return parent;
  }

  private @Nullable String lookUp(JsonObject table, Url place, String key) {
    JsonObject row =
        table.object(place.withoutQueryAndFragment().toString().substring(root.length()));
    return row == null ? null : row.string(key);
  }
}
