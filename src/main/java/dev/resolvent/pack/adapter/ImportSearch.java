package dev.resolvent.pack.adapter;

import dev.resolvent.machine.Resolution;
import dev.resolvent.url.Url;

/** Finds the file for an import or a require, or throws. Each layer of the rules is one. */
public interface ImportSearch {
  Resolution resolve(String specifier, Url parent, boolean isImport);
}
