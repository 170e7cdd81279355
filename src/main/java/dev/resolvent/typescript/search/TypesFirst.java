package dev.resolvent.typescript.search;

import dev.resolvent.machine.stack.Because;
import dev.resolvent.machine.stack.FirstOf;
import dev.resolvent.machine.stack.Frame;
import java.util.function.Function;

/** Runs a search to its end for typed files, and only then again for the others. */
final class TypesFirst extends FirstOf<Wanted> {
  private final Lookup lookup;
  private final Function<Lookup, Frame<?>> search;

  TypesFirst(Lookup lookup, Function<Lookup, Frame<?>> search) {
    super(lookup.wanted().typesFirst());
    this.lookup = lookup;
    this.search = search;
  }

  @Override
  protected Frame<?> attempt(Wanted pass) {
    if (pass == lookup.wanted()) return search.apply(lookup);
    return new Because(pass.label(), search.apply(lookup.wanting(pass)));
  }
}
