package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Finder;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.NamedRule;
import java.util.function.Function;

/** Runs a search to its end for typed files, and only then again for the others. */
final class TypesFirst extends FirstOf<Wanted, FoundFile> {
  private final Lookup lookup;
  private final Function<Lookup, Finder<FoundFile>> search;

  TypesFirst(Lookup lookup, Function<Lookup, Finder<FoundFile>> search) {
    super(lookup.wanted().typesFirst());
    this.lookup = lookup;
    this.search = search;
  }

  @Override
  protected Finder<FoundFile> searchFor(Wanted pass) {
    if (pass == lookup.wanted()) return search.apply(lookup);
    return new NamedRule<>(pass.label(), search.apply(lookup.wanting(pass)));
  }
}
