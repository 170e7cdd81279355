package dev.resolvent.project;

import static dev.resolvent.machine.ErrorCode.MODULE_NOT_FOUND;
import static dev.resolvent.machine.ErrorCode.PACKAGE_IMPORT_NOT_DEFINED;

import dev.resolvent.graph.ImportEdge;
import dev.resolvent.host.npm.store.UnavailablePackageException;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.NotFoundException;
import dev.resolvent.machine.stack.Wording;
import dev.resolvent.manifest.text.Text;
import dev.resolvent.project.Problem.Kind;
import dev.resolvent.project.Problem.Severity;
import dev.resolvent.project.Problem.Verdict;
import dev.resolvent.project.model.Dependencies;
import dev.resolvent.project.model.Framework;
import dev.resolvent.project.model.ProjectModel;
import dev.resolvent.project.rules.ProjectRules;
import dev.resolvent.project.rules.RefusedImport;
import dev.resolvent.project.rules.Remedy;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.subpath.match.PackageSpecifier;
import dev.resolvent.typescript.options.Option;
import dev.resolvent.typescript.path.Extensions;
import dev.resolvent.url.Url;
import java.net.URL;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says how much a broken import matters, and what is most likely to mend it. */
final class BrokenImports {
  private static final String NODE_MODULES = "node_modules/";
  private static final Pattern PACKAGE_NAME = Pattern.compile("(@[\\w.-]+/)?\\w[\\w.-]*");

  private final ProjectModel project;
  private final ProjectRules rules;
  private final Set<Remedy> remedies;
  private final MissingTargets targets;

  BrokenImports(ProjectRules rules, Set<Remedy> remedies) {
    this.remedies = remedies;
    this.rules = rules;
    this.project = rules.project();
    this.targets = new MissingTargets(rules);
  }

  Verdict judge(ImportEdge edge) {
    ResolveException error = edge.error().orElseThrow();
    // Even an optional package is missing only by accident if its download has failed.
    boolean isTolerated = !(error instanceof UnavailablePackageException) && mayFail(edge);
    Severity severity = isTolerated ? Severity.WARNING : Severity.ERROR;
    if (!ProjectRules.isAboutTheImport(error) || error instanceof RefusedImport) {
      return new Verdict(
          Kind.BROKEN_IMPORT, severity, error.code(), String.valueOf(error.getMessage()), null);
    }
    String specifier = edge.source().specifier();
    for (Framework framework : project.packageOf(edge.importer()).frameworks()) {
      if (!framework.claims(specifier)) continue;
      String advice =
          framework
              .nearest(specifier)
              .map(meant -> "Did you mean " + Text.quoted(meant) + "?")
              .orElse(
                  remedies.contains(Remedy.IGNORE)
                      ? "If a newer version has it, declare it with 'declare module'."
                      : null);
      return new Verdict(
          Kind.BROKEN_IMPORT,
          Severity.WARNING,
          error.code(),
          framework.name() + " has no module " + Text.quoted(specifier) + " that we know of.",
          advice);
    }
    Wording wording = Wording.of(error);
    Url target = targets.mappedTarget(edge, error);
    boolean isAddon =
        edge.reference().filter(it -> it.kind() == ScannedReference.Kind.ADDON).isPresent();
    String message =
        isAddon && error instanceof NotFoundException
            ? "Cannot find the addon " + Text.quoted(specifier) + "."
            : wording.cause();
    if (target != null && error instanceof NotFoundException)
      message +=
          (specifier.startsWith("#") ? " The \"imports\"" : " Its \"exports\"")
              + " lead to "
              + target
              + ", which does not exist.";
    return new Verdict(
        Kind.BROKEN_IMPORT, severity, error.code(), message, advice(edge, error, wording, target));
  }

  /**
   * Whether the program, or the tool that reads this kind of reference, can do without the target.
   */
  private boolean mayFail(ImportEdge edge) {
    if (edge.source().isOptional()) return true;
    String name = absentPackage(edge);
    if (!name.isEmpty() && project.packageOf(edge.importer()).dependencies().isOptional(name))
      return true;
    ScannedReference reference = edge.reference().orElse(null);
    if (reference == null) return false;
    String specifier = reference.specifier();
    return switch (reference.kind()) {
      // These may name a file that the program is yet to write.
      case URL, GLOB -> true;
      case META_RESOLVE -> PackageSpecifier.isPath(specifier) && !ImportScanner.isScript(specifier);
      case JSDOC -> !checksComments(edge.importer());
      default -> false;
    };
  }

  private boolean checksComments(Url file) {
    byte[] contents = Extensions.of(file).contains("ts") ? null : project.files().read(file);
    return contents != null
        && ImportScanner.scan(file.name(), contents)
            .checksTypes()
            .orElseGet(() -> project.hasOption(file, Option.CHECK_JS));
  }

  /** The package that an import names and that is not installed, or "". */
  String absentPackage(ImportEdge edge) {
    if (edge.error().orElseThrow().code() != MODULE_NOT_FOUND) return "";
    String specifier = edge.source().specifier();
    if (edge.reference().isPresent() && specifier.startsWith("~"))
      specifier = specifier.substring(1);
    int folder = specifier.indexOf(NODE_MODULES);
    String name =
        Dependencies.packageIn(
            folder < 0 ? specifier : specifier.substring(folder + NODE_MODULES.length()));
    return name.isEmpty() || project.isInstalled(name, edge.importer()) ? "" : name;
  }

  /**
   * Whether the specifier is neither an alias, nor a file that a sheet or a page names without
   * "./".
   */
  boolean canOnlyNameAPackage(ImportEdge edge) {
    boolean followsModuleRules =
        edge.reference()
            .map(
                reference ->
                    switch (reference.kind()) {
                      case JSDOC,
                          REFERENCE_TYPES,
                          REQUIRE_RESOLVE,
                          CREATED_REQUIRE,
                          MODULE_REQUIRE,
                          META_RESOLVE,
                          MOCK ->
                          true;
                      default -> false;
                    })
            .orElse(true);
    return followsModuleRules
        && PACKAGE_NAME.matcher(absentPackage(edge)).matches()
        && !rules.isMapped(edge.source().specifier(), edge.importer());
  }

  private String advice(
      ImportEdge edge, ResolveException error, Wording wording, @Nullable Url mappedTarget) {
    Dependencies dependencies = project.packageOf(edge.importer()).dependencies();
    String name = absentPackage(edge);
    if (dependencies.isOptional(name))
      return "package.json lists " + Text.quoted(name) + " as optional; install it if you need it.";
    if (dependencies.declares(name))
      return "package.json lists " + Text.quoted(name) + "; install the project's dependencies.";
    if (wording.suggestion().isPresent()) return wording.suggestion().get();
    Url ignored = targets.ignoredTarget(edge, error, mappedTarget);
    if (ignored != null)
      return "It leads into " + ignored + ", which Git ignores, so it has probably not been built.";
    if (mappedTarget != null)
      return "Correct the import or that package.json. If a build makes the file, build first.";
    if (name.startsWith("file:")) return correctThePath();
    if (!name.isEmpty() && rules.isMapped(edge.source().specifier(), edge.importer()))
      return correctThePath();
    if (error.code() == PACKAGE_IMPORT_NOT_DEFINED || name.startsWith("#"))
      return "Add it to \"imports\" in package.json.";
    ScannedReference.Kind kind = edge.reference().map(ScannedReference::kind).orElse(null);
    if (kind == ScannedReference.Kind.URL)
      return "Correct the path, unless the program writes this file.";
    if (kind == ScannedReference.Kind.ADDON)
      return "Build the addon for this host"
          + ifOffered(Remedy.HOST, ", or pass --host or --linked")
          + ".";
    if (kind == ScannedReference.Kind.GLOB)
      return "Correct the pattern, unless it may match nothing.";
    if (name.startsWith("node:")) return "Node.js has no built-in module of this name.";
    if (name.matches("[a-z][a-z0-9+.-]+:.*"))
      return "No runtime that we know has this scheme."
          + ifOffered(Remedy.IGNORE, " If a plugin has, name it in a 'declare module'.");
    if (canOnlyNameAPackage(edge))
      return "Add "
          + Text.quoted(name)
          + " to the dependencies."
          + ifOffered(Remedy.ALIAS, " If it is an alias, pass --alias.");
    return switch (error.code()) {
      case PACKAGE_PATH_NOT_EXPORTED ->
          "Import a subpath that the package exports"
              + ifOffered(Remedy.CONDITIONS, ", or pass --conditions")
              + ".";
      case INVALID_MODULE_SPECIFIER -> "Write a path, a package's name or a URL.";
      case UNSUPPORTED_DIR_IMPORT -> "Import a file in that directory.";
      default ->
          name.isEmpty() || (kind != null && !name.startsWith("@") && !name.startsWith("~"))
              ? correctThePath()
              : "Correct the path."
                  + ifOffered(
                      Remedy.ALIAS,
                      " If it starts with an alias that no config shows, pass --alias.");
    };
  }

  private String correctThePath() {
    return "Correct the path. If a build makes the file, build first"
        + ifOffered(Remedy.IGNORE, " or pass --ignore")
        + ".";
  }

  private String ifOffered(Remedy remedy, String advice) {
    return remedies.contains(remedy) ? advice : "";
  }
}
