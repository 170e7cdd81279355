package dev.resolvent.graph.map;

import static java.util.Objects.requireNonNull;

import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The imports that share one key of an import map, and the fewest entries that serve them all.
 *
 * <p>The scopes that hold the importers form a tree, in which each inherits the address from the
 * one above unless it has an entry. Hartigan's method for labelling a tree with the fewest changes
 * applies. On the way up, each scope votes for the addresses that suit most of the scopes in it. On
 * the way down, a scope gets an entry if what it inherits has lost that vote.
 */
public final class KeyUses {
  /** One import. {@code home} is the directory of the importer's package. */
  private record Use(Url target, Url home) {}

  private static final class Scope {
    final @Nullable Url url;
    final @Nullable Scope outer;
    final Map<Url, Integer> votes = new LinkedHashMap<>();
    int mostVotes;

    /** Of two places for an entry that are equally good, this one reads better than any within. */
    boolean isPreferred;

    /** The scope holds the entry module whose address belongs in "imports". */
    boolean isPinned;

    @Nullable Url address;

    Scope(@Nullable Url url, @Nullable Scope outer) {
      this.url = url;
      this.outer = outer;
    }

    void vote(Url target) {
      mostVotes = Math.max(mostVotes, votes.merge(target, 1, Integer::sum));
    }

    List<Url> winners() {
      return votes.keySet().stream().filter(target -> votesFor(target) == mostVotes).toList();
    }

    int votesFor(@Nullable Url target) {
      return votes.getOrDefault(target, 0);
    }
  }

  private final String key;
  private final @Nullable Url unmapped;
  private final Map<Url, Use> uses = new LinkedHashMap<>();
  private @Nullable Url firstEntry;
  private boolean needsEntries;

  /** {@code unmapped} is where the key leads without a map, or null if it is a bare specifier. */
  public KeyUses(String key, @Nullable Url unmapped) {
    this.key = key;
    this.unmapped = unmapped;
  }

  /** Returns false if the importer already needs another address for this key. */
  public boolean add(Url importer, boolean isEntry, Url home, Url target) {
    Use earlier = uses.putIfAbsent(importer, new Use(target, home));
    if (isEntry && firstEntry == null && unmapped == null) firstEntry = importer;
    needsEntries |= !target.equals(unmapped);
    return earlier == null || earlier.target().equals(target);
  }

  public void writeEntries(SiteUrls site, MapText map) {
    if (!needsEntries) return;
    List<Scope> scopes = scopes(site);
    for (int i = scopes.size() - 1; i > 0; i--) {
      for (Url winner : scopes.get(i).winners()) requireNonNull(scopes.get(i).outer).vote(winner);
    }
    for (Scope scope : scopes) {
      Url inherited = scope.outer == null ? unmapped : scope.outer.address;
      Url address = choose(scope, inherited);
      scope.address = address;
      if (address != null && !address.equals(inherited))
        map.add(scope.url == null ? null : site.written(scope.url), key, site.written(address));
    }
  }

  private @Nullable Url choose(Scope scope, @Nullable Url inherited) {
    // A script in the page itself then gets the same module as the entry does.
    if (scope.isPinned) return requireNonNull(uses.get(firstEntry)).target();
    int lead = scope.mostVotes - scope.votesFor(inherited);
    return lead > 1 || (lead == 1 && scope.isPreferred) ? scope.winners().get(0) : inherited;
  }

  /** Lists each scope after the one that holds it. The first stands for "imports". */
  private List<Scope> scopes(SiteUrls site) {
    Scope top = new Scope(null, null);
    top.isPreferred = !key.startsWith("#");
    top.isPinned = firstEntry != null;
    Map<Url, Scope> inner = new LinkedHashMap<>();
    uses.forEach(
        (importer, use) -> {
          Scope scope = top;
          for (Url url : site.scopesOf(importer)) {
            Scope outer = scope;
            scope = inner.computeIfAbsent(url, unused -> new Scope(url, outer));
            scope.isPreferred |= url.length() >= use.home().length();
            scope.isPinned |= importer.equals(firstEntry);
          }
          scope.isPreferred = true;
          scope.vote(use.target());
        });
    List<Scope> all = new ArrayList<>(List.of(top));
    all.addAll(inner.values());
    return all;
  }
}
