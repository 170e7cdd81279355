package dev.resolvent.graph;

import dev.resolvent.bare.BareType;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.scan.ScanResult;
import dev.resolvent.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a walk has found out about one module.
 *
 * @param url the module
 * @param owner its package
 * @param scan its imports as they are written, or null if it was not scanned
 * @param edges its imports, resolved
 * @param error why it could not be read
 * @param type how Bare loads it; null under other rules
 */
record Visit(
    Url url,
    @Nullable GraphPackage owner,
    @Nullable ScanResult scan,
    List<ImportEdge> edges,
    @Nullable ResolveException error,
    @Nullable BareType type) {
  Visit(
      Url url,
      @Nullable GraphPackage owner,
      @Nullable ScanResult scan,
      List<ImportEdge> edges,
      @Nullable ResolveException error) {
    this(url, owner, scan, edges, error, null);
  }

  static Visit unread(Url url, @Nullable GraphPackage owner, @Nullable ResolveException error) {
    return new Visit(url, owner, null, List.of(), error);
  }

  static Visit linked(Url url, @Nullable GraphPackage owner, ScanResult scan, Linker linker) {
    return new Visit(url, owner, scan, List.copyOf(linker.link(url, scan)), null);
  }
}
