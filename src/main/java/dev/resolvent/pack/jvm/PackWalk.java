package dev.resolvent.pack.jvm;

import static dev.resolvent.machine.ErrorCode.INVALID_MODULE_SPECIFIER;
import static dev.resolvent.machine.ErrorCode.LIMIT_EXCEEDED;

import dev.resolvent.graph.GraphPackage;
import dev.resolvent.graph.ImportEdge;
import dev.resolvent.machine.Format;
import dev.resolvent.machine.ResolveException;
import dev.resolvent.machine.stack.Formats;
import dev.resolvent.pack.adapter.Builtin;
import dev.resolvent.pack.adapter.LazyPolyfills;
import dev.resolvent.pack.adapter.Located;
import dev.resolvent.pack.adapter.ModuleFinder;
import dev.resolvent.pack.jvm.PackedScripts.Script;
import dev.resolvent.pack.output.PackFindings;
import dev.resolvent.project.rules.RefusedImport;
import dev.resolvent.scan.ImportScanner;
import dev.resolvent.scan.ScannedImport;
import dev.resolvent.scan.ScannedReference;
import dev.resolvent.typescript.path.Paths;
import dev.resolvent.url.Url;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Follows imports as the adapter would, and collects the files that they reach. */
final class PackWalk {
  private static final int MOST_FILES = 1_000_000;

  /** An import whose target its text does not tell. */
  record Computed(Url importer, ScannedImport source) {}

  private final Url directory;
  private final ModuleFinder finder;
  private final PackageFolders folders;
  private final PackedScripts scripts;
  private final BrokenLinks links;
  private final Set<Url> files = new LinkedHashSet<>();
  private final Set<Url> modules = new HashSet<>();
  private final Deque<Url> waiting = new ArrayDeque<>();
  private final Set<Url> polyfills = new LinkedHashSet<>();
  private final Set<String> unusedGlobals = new TreeSet<>(LazyPolyfills.globals());
  private final List<Computed> computed = new ArrayList<>();
  private boolean usesClassPath;

  PackWalk(
      Url directory,
      ModuleFinder finder,
      PackageFolders folders,
      PackedScripts scripts,
      BrokenLinks links) {
    this.directory = directory;
    this.finder = finder;
    this.folders = folders;
    this.scripts = scripts;
    this.links = links;
  }

  /** Every file, in the order in which it was reached. */
  Set<Url> files() {
    return files;
  }

  /** The modules of {@code @jspm/core} that stand for built-ins. */
  Set<Url> polyfills() {
    return polyfills;
  }

  /** The computed imports so far. The list grows as the walk goes on. */
  List<Computed> computed() {
    return computed;
  }

  /** Whether a polyfill was found on the class path, and so is not among the files. */
  boolean usesClassPath() {
    return usesClassPath;
  }

  boolean isModule(Url file) {
    return modules.contains(file);
  }

  void addFile(Url file) {
    if (files.add(file) && files.size() > MOST_FILES)
      throw new ResolveException(LIMIT_EXCEEDED, "The pack passes the limit of 1,000,000 files");
  }

  /** Adds a file, with all that it imports if it is a script. */
  void addModule(Url file) {
    addFile(file);
    Format format = Formats.of(file);
    boolean isCode = format != Format.JSON && format != Format.WASM && format != Format.ADDON;
    if (isCode && modules.add(file)) waiting.add(file);
  }

  /** Like {@link #addModule}, for a file that may be anything, so that its name has to tell. */
  void addAsset(Url file) {
    if (ScriptNames.isRunnable(file)) addModule(file);
    else addFile(file);
  }

  /** Adds what a specifier leads to from the project's directory, and throws if that is nothing. */
  void addSpecifier(String specifier) {
    add(finder.find(specifier, directory, true));
  }

  void finish() {
    while (!waiting.isEmpty()) {
      Url file = waiting.remove();
      follow(file, scripts.read(file), (specifier, target) -> true);
    }
  }

  /** Adds what one script names, as far as a specifier and its target pass a test. */
  void follow(Url file, Script script, BiPredicate<String, Located> isWanted) {
    for (ScannedImport each : script.scan().imports()) {
      followImport(file, script, each, null, isWanted);
    }
    // An ECMAScript module has no require, unless it makes one.
    boolean canRequire = !script.scan().hasModuleSyntax() || script.mentions("createRequire");
    for (ScannedImport each : script.scan().computedImports()) {
      if (canRequire || each.kind() != ScannedImport.Kind.REQUIRE)
        computed.add(new Computed(file, script.inSource(each)));
    }
    for (ScannedReference each : script.scan().references()) {
      switch (each.kind()) {
        case CREATED_REQUIRE, MODULE_REQUIRE, REQUIRE_RESOLVE, META_RESOLVE -> {
          if (each.isComputed()) computed.add(new Computed(file, script.inSource(each.asImport())));
          else followImport(file, script, each.asImport(), each, isWanted);
        }
        case URL, WORKER -> {
          Url target = each.isComputed() ? null : file.tryResolve(each.specifier());
          if (target != null) followUrl(file, target.withoutQueryAndFragment());
        }
        default -> {}
      }
    }
    addPolyfillsOfGlobals(script);
    addWebAssembly(file, script);
  }

  private void followImport(
      Url file,
      Script script,
      ScannedImport source,
      @Nullable ScannedReference reference,
      BiPredicate<String, Located> isWanted) {
    // GraalJS reads such a URL itself.
    if (source.specifier().startsWith("data:")) return;
    boolean isLoaded =
        reference == null
            || reference.kind() == ScannedReference.Kind.CREATED_REQUIRE
            || reference.kind() == ScannedReference.Kind.MODULE_REQUIRE;
    try {
      Located found =
          finder.find(source.specifier(), file, source.kind() != ScannedImport.Kind.REQUIRE);
      if (!isWanted.test(source.specifier(), found)) return;
      Url target = found.url().withoutQueryAndFragment();
      if (found.builtin() != null || !target.isFile()) {
        add(found);
      } else if (isLoaded) {
        checkIsScript(target);
        add(found);
        links.addResolved(file, source, target);
      } else {
        addAsset(target);
      }
    } catch (ResolveException e) {
      PackFindings.throwIfUndecided(e);
      ImportEdge edge = ImportEdge.broken(file, script.inSource(source), e);
      links.addBroken(reference == null ? edge : edge.withReference(reference));
    }
  }

  /** The adapter would refuse a style sheet or a picture, so the pack says so now. */
  private void checkIsScript(Url file) {
    if (ScriptNames.isRunnable(file) || Formats.of(file) != Format.UNDETERMINED) return;
    if (!ImportScanner.canScan(file.name())) {
      Script script = scripts.read(file);
      if (script.scan().hasModuleSyntax()
          || script.scan().hasCommonJsSigns()
          || script.hasShebang()) return;
    }
    throw new RefusedImport(
        INVALID_MODULE_SPECIFIER,
        "Cannot load " + file + ": GraalJS runs only JavaScript, TypeScript, JSX and JSON.");
  }

  /** A URL may name a directory, or a file that the program is yet to write. */
  private void followUrl(Url importer, Url target) {
    GraphPackage owner = folders.ownerOf(importer);
    // An installed package has no say in which of the project's files are shipped.
    boolean leavesPackage =
        Paths.isInNodeModules(importer) && (owner == null || !target.isWithin(owner.directory()));
    if (!leavesPackage && folders.isFile(target)) addAsset(target);
  }

  private void add(Located module) {
    Builtin builtin = module.builtin();
    if (builtin instanceof Builtin.Alias alias) addPolyfill(alias.target());
    else if (builtin != null) LazyPolyfills.of(builtin).forEach(this::tryAddPolyfill);
    else if (module.url().isFile()) addModule(module.url().withoutQueryAndFragment());
  }

  private void addPolyfill(Located module) {
    if (module.builtin() != null) {
      add(module);
    } else if (finder.classPathOf(module.url()) != null) {
      usesClassPath = true;
    } else {
      polyfills.add(module.url());
      addModule(module.url());
    }
  }

  private boolean tryAddPolyfill(String specifier) {
    try {
      addPolyfill(finder.find(specifier, directory, false));
      return true;
    } catch (ResolveException e) {
      PackFindings.throwIfUndecided(e);
      return false;
    }
  }

  /** Packages join such a file's name to {@code __dirname}, which no scan follows. */
  private void addWebAssembly(Url file, Script script) {
    if (!Paths.isInNodeModules(file) || !script.mentions("wasm")) return;
    GraphPackage owner = folders.ownerOf(file);
    if (owner == null) return;
    for (Url each :
        folders.filesIn(owner.directory(), name -> !PackageFolders.isHiddenOrInstalled(name))) {
      if (each.name().endsWith(".wasm") && script.mentions(each.name())) addFile(each);
    }
  }

  /** A global counts as used wherever its name stands, since a string can name it too. */
  private void addPolyfillsOfGlobals(Script script) {
    for (String name : List.copyOf(unusedGlobals)) {
      if (!script.mentions(name)) continue;
      unusedGlobals.remove(name);
      for (String specifier : LazyPolyfills.ofGlobal(name)) {
        if (tryAddPolyfill(specifier)) break;
      }
    }
  }
}
