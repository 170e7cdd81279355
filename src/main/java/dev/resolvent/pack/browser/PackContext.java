package dev.resolvent.pack.browser;

import dev.resolvent.pack.browser.PackUnit.Role;
import dev.resolvent.pack.compile.Compilation;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.project.Project;
import dev.resolvent.project.files.PathNames;
import dev.resolvent.project.rules.Remedy;
import dev.resolvent.scan.script.BuildConstants;
import dev.resolvent.url.Url;

/** What all units of one pack are made with. It serves one thread. */
final class PackContext {
  final Project project;
  final String nodeEnv;
  final String base;
  final BuildConstants constants;
  final PackSources sources;
  final ScriptFormats formats;
  final BrowserResolution resolution;
  final UnitPaths layout;
  final FileChoices choices;
  final CommonJsNames exportedNames = new CommonJsNames();
  final PathNames names;
  final PackFindings findings;

  PackContext(Project project, Compilation compilation, String nodeEnv, String base) {
    this.project = project;
    this.nodeEnv = nodeEnv;
    this.base = base;
    this.constants = new BuildConstants(nodeEnv);
    this.sources = new PackSources(project.host(), compilation, constants);
    this.formats = new ScriptFormats(project.host(), sources);
    this.resolution = new BrowserResolution(project, nodeEnv);
    this.layout = new UnitPaths(project);
    this.choices = new FileChoices(project);
    this.names = new PathNames(project.directory());
    this.findings = new PackFindings(project, Remedy.ALIAS, Remedy.CONDITIONS);
  }

  /** A unit as an ES module in the file {@code importer} imports it. */
  PackUnit importable(PackUnit unit, Url importer) {
    if (unit.role() != Role.SCRIPT || !formats.isCommonJs(unit.source())) return unit;
    boolean isWhole = ScriptFormats.isJson(unit.source()) || formats.importsAsNodeDoes(importer);
    return unit.as(isWhole ? Role.NODE_FACADE : Role.FACADE);
  }
}
