package dev.resolvent.project.model;

import dev.resolvent.host.Host;
import dev.resolvent.importmap.ImportMap;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.project.files.ProjectFiles;
import dev.resolvent.project.files.SourceFiles;
import dev.resolvent.scan.ScannedPage;
import dev.resolvent.url.Url;
import java.util.ArrayList;
import java.util.List;

/** What a package's declaration files and pages say about the specifiers in its other files. */
public final class PackageContents {
  private static final int MOST_FOLDERS = 10_000;
  private static final int MOST_PAGES = 2_000;

  private final DeclaredModules declared;
  private final List<ImportMap> pageMaps = new ArrayList<>();

  PackageContents(Host host, Url directory) {
    // Faults in reading are not reported from here. An import that an unreadable file might have
    // explained simply keeps its error.
    ProjectFiles files = new ProjectFiles(host);
    List<Url> sources = new SourceFiles(files, directory, MOST_FOLDERS).sources();
    declared = new DeclaredModules(files, directory, sources);
    for (Url page : sources.stream().filter(Sites::isPage).limit(MOST_PAGES).toList()) {
      for (String text : Sites.scan(files, page).map(ScannedPage::importMaps).orElse(List.of())) {
        try {
          pageMaps.add(ImportMap.parse(text, page));
        } catch (ResolveException filledInByAServer) {
          // Such a map is no JSON until its template is rendered.
        }
      }
    }
  }

  /** Whether {@code declare module} gives the name. */
  public boolean declares(String specifier) {
    return declared.has(specifier);
  }

  public List<ImportMap> pageMaps() {
    return pageMaps;
  }
}
