package dev.resolvent.project.rules;

import dev.resolvent.project.model.PackageModel;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.subpath.match.KeyMatch;
import dev.resolvent.typescript.options.CompilerVersion;
import dev.resolvent.typescript.options.PathMap;
import dev.resolvent.url.Url;
import dev.resolvent.url.encoding.PercentEncoding;
import dev.resolvent.url.path.FilePaths;

/**
 * All that the project knows about where a specifier stands.
 *
 * @param home the importer's package
 * @param tools the algorithms for that package's platform
 */
record ImportPlace(
    ProjectModel project, PackageModel home, Toolchain tools, Url importer, Purpose purpose) {
  /** A place as the importer would write it. */
  String pathTo(Url place) {
    String path = PercentEncoding.decode(FilePaths.relative(importer.directory(), place));
    return path.startsWith("../") ? path : "./" + path;
  }

  boolean has(Url place) {
    return project.files().has(place);
  }

  /**
   * Whether the tsconfig's "paths" have a pattern for a specifier, other than one for everything.
   */
  boolean isInPaths(String specifier) {
    PathMap paths =
        project
            .tsconfigOf(importer)
            .map(config -> config.settings(CompilerVersion.DEFAULT).paths())
            .orElse(null);
    KeyMatch match = paths == null ? null : paths.match(specifier);
    return match != null && !match.key().equals("*");
  }
}
