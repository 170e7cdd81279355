package dev.resolvent.typescript.search;

import dev.resolvent.url.Url;
import java.util.List;

/**
 * What a search needs to know of the projects that its tsconfig references. URLs are real paths.
 */
public interface ReferencedProjects {
  /** The files that a project would compile to this declaration file, if they existed. */
  List<Url> sourcesOf(Url declarations);

  /** Whether building a project could create this directory. */
  boolean mayCreate(Url directory);
}
