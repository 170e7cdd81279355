package dev.resolvent.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags of the commands. Most stand for an option of the batch format. */
enum Flag {
  FROM(
      "--from",
      Kind.PLACE,
      null,
      "",
      "The importing module, which need not exist. Default: a module in the current directory."),
  ALGORITHM(
      "--algorithm",
      Kind.WORD,
      null,
      "",
      "Whose rules to follow: ALGORITHMS. project is bundler with what the project's own files add, and takes its flags. node is node-esm or node-cjs, by CHOICE. Default: DEFAULT."),
  JSON("--json", Kind.SWITCH, null, "", "Print the response of the batch format."),
  PATH("--path", Kind.SWITCH, null, "", "Print a file's path in place of its URL."),
  REPORT_FORMAT(
      "--format",
      Kind.WORD,
      null,
      "",
      "text, json, sarif, or github for GitHub Actions. Default: text."),
  IGNORE(
      "--ignore",
      Kind.PATTERNS,
      null,
      "",
      "Pass over the specifiers, or the importing files, that match a glob. Repeatable."),
  DEEP(
      "--deep",
      Kind.SWITCH,
      null,
      "",
      "Check the packages and the ignored files that are imported, too."),
  FORBID_CYCLES(
      "--cycles",
      Kind.SWITCH,
      null,
      "",
      "Fail on a cycle of imports that is followed while modules load."),
  UNVERIFIED(
      "--unverified",
      Kind.SWITCH,
      null,
      "",
      "List the imports that could not be verified and the files that were passed over."),
  FAIL_ON_WARNINGS(
      "--fail-on-warnings", Kind.SWITCH, null, "", "Exit with 1 if there is a warning, too."),
  GRAPH_FORMAT(
      "--format",
      Kind.WORD,
      null,
      "",
      "tree, json, dot, mermaid, or svg, which needs Graphviz. Default: tree."),
  BY("--by", Kind.WORD, null, "", "module or package. Default: module."),
  WHY(
      "--why",
      Kind.WORD,
      null,
      "",
      "Show only the shortest chain of imports to a package, a file or a built-in."),
  CYCLES("--cycles", Kind.SWITCH, null, "", "Show only what is part of a cycle."),
  SHALLOW("--shallow", Kind.SWITCH, null, "", "Do not follow the imports of other packages."),
  NO_TYPES("--no-types", Kind.SWITCH, null, "", "Leave type-only imports out."),
  BASE(
      "--base",
      Kind.PLACE,
      null,
      "",
      "The page, or its directory, from which the map's URLs start. Default: an entry that is a page, or else the current directory."),
  INTEGRITY("--integrity", Kind.SWITCH, null, "", "Add the hash of each module."),
  LOCKED(
      "--locked",
      Kind.SWITCH,
      null,
      "",
      "Take the packages from package-lock.json in place of node_modules, and fetch those that are reached. It also takes --registry and --offline."),
  FOR("--for", Kind.WORD, null, "", "What is to run the pack: graaljs, browser or bare. Required."),
  OUT(
      "--out",
      Kind.PLACE,
      null,
      "",
      "What to write: a jar or a directory for graaljs, a directory for browser, a bundle for bare. Required."),
  INCLUDE(
      "--include",
      Kind.PATTERNS,
      null,
      "",
      "Add the files that match a glob, such as those that only a computed import names. Repeatable."),
  NODE_ENV(
      "--node-env", Kind.WORD, null, "", "The value of process.env.NODE_ENV. Default: production."),
  OFFLOAD(
      "--offload",
      Kind.SWITCH,
      null,
      "",
      "Write addons and assets beside the bundle, not into it."),
  OFFLOAD_ADDONS(
      "--offload-addons", Kind.SWITCH, null, "", "Write only the addons beside the bundle."),
  OFFLOAD_ASSETS(
      "--offload-assets", Kind.SWITCH, null, "", "Write only the assets beside the bundle."),
  BUNDLE_FORMAT(
      "--format",
      Kind.WORD,
      null,
      "",
      "bundle, or a wrapper that holds it as a string: bundle.cjs, bundle.mjs or bundle.json. Default: as the name of --out ends."),
  ENCODING(
      "--encoding",
      Kind.WORD,
      null,
      "",
      "That of a wrapper's string: utf8, base64, ascii, hex or utf16le. Default: utf8."),
  CONDITIONS(
      "--conditions",
      Kind.LIST,
      "conditions",
      "bare bare-addon node-esm node-cjs bundler jspm imports exports",
      "Conditions to match. They replace the defaults of bare (bare,node,import), bare-addon and jspm, and add to the others'."),
  EXTENSIONS(
      "--extensions",
      Kind.LIST,
      "extensions",
      "bare bare-addon bundler",
      "Extensions to try. Default for bare: .js,.cjs,.mjs,.ts,.cts,.mts,.json,.bare,.node; for bare-addon: .bare,.node. For bundler, '...' stands for those of the preset."),
  BUILTINS(
      "--builtins",
      Kind.LIST,
      "builtins",
      "bare bare-addon node-esm node-cjs",
      "The host's own modules. For Bare, a JSON file may list them."),
  BUILTIN_PROTOCOL(
      "--builtin-protocol",
      Kind.WORD,
      "builtinProtocol",
      "bare bare-addon",
      "What a built-in's URL starts with. Default: builtin:."),
  DEFER("--defer", Kind.LIST, "defer", "bare", "Specifiers to leave unresolved."),
  DEFERRED_PROTOCOL(
      "--deferred-protocol",
      Kind.WORD,
      "deferredProtocol",
      "bare bare-addon",
      "What a deferred URL starts with. Default: deferred:."),
  ENGINES("--engines", Kind.PAIRS, "engines", "bare", "The host's version of each engine."),
  IMPORTS("--imports", Kind.JSON_FILE, "imports", "bare", "An imports map for every module."),
  RESOLUTIONS(
      "--resolutions",
      Kind.JSON_FILE,
      "resolutions",
      "bare bare-addon",
      "An imports map for each parent URL."),
  DIRECTORIES(
      "--directories", Kind.SWITCH, "directories", "bare", "Let a directory be the result."),
  HOST(
      "--host",
      Kind.LIST,
      "hosts",
      "bare bare-addon",
      "The systems to find addons for, such as linux-x64; with bare, in check and graph. Default: this one."),
  LINKED(
      "--linked",
      Kind.SWITCH,
      "linked",
      "bare bare-addon",
      "Name a library that is linked into the application, in place of a prebuild."),
  LINKED_PROTOCOL(
      "--linked-protocol",
      Kind.WORD,
      "linkedProtocol",
      "bare bare-addon",
      "What a linked library's URL starts with. Default: linked:."),
  PRESERVE_SYMLINKS(
      "--preserve-symlinks",
      Kind.SWITCH,
      "preserveSymlinks",
      "node-esm node-cjs bundler",
      "Keep symbolic links in the result."),
  PNP(
      "--pnp",
      Kind.PLACE,
      "pnp",
      "node-esm node-cjs typescript bundler",
      "The Yarn Plug'n'Play project. Default: the nearest above the importing module, or else that of the working directory."),
  PACKAGE_MAP(
      "--package-map",
      Kind.PLACE,
      "packageMap",
      "node-esm node-cjs bundler",
      "A package map, which says where packages are in place of node_modules."),
  NODE_VERSION(
      "--node-version",
      Kind.WORD,
      "nodeVersion",
      "node-esm node-cjs bundler",
      "The version of Node.js whose built-in modules are meant. Default: 24."),
  TSCONFIG(
      "--tsconfig",
      Kind.PLACE,
      "tsconfig",
      "typescript bundler",
      "The tsconfig. Default: the one that owns the importing module, as in an editor."),
  TS_VERSION(
      "--ts-version",
      Kind.WORD,
      "version",
      "typescript",
      "The version of TypeScript to follow. Default: the one that is installed, or else 5.9.3."),
  MODE(
      "--mode",
      Kind.WORD,
      "mode",
      "typescript",
      "import or require. Default: as tsc infers it from the importing module."),
  AMBIENT(
      "--ambient",
      Kind.LIST,
      "ambientModules",
      "typescript",
      "Names that 'declare module' gives, wildcards too."),
  PRESET(
      "--preset",
      Kind.WORD,
      "preset",
      "bundler",
      "browser, node, or none for the defaults of enhanced-resolve. Default: browser."),
  ALIAS(
      "--alias",
      Kind.ALIASES,
      "alias",
      "bundler",
      "Replace a name with a package, a path or false, as in @=./src. Repeatable."),
  MAIN_FIELDS(
      "--main-fields",
      Kind.LIST,
      "mainFields",
      "bundler",
      "The fields of a package.json that name its entry point."),
  MODULES(
      "--modules", Kind.LIST, "modules", "bundler", "Where packages are. Default: node_modules."),
  ROOTS(
      "--roots",
      Kind.LIST,
      "roots",
      "bundler",
      "The directories that a specifier which starts with / is tried in."),
  OPTIONS(
      "--options",
      Kind.PLACE,
      null,
      "bundler",
      "A JSON file with further options, named as in webpack's resolve section."),
  IMPORT_MAP(
      "--import-map",
      Kind.PLACE,
      "importMapFile",
      "jspm import-map",
      "An import map, which comes before any package look-up."),
  CDN(
      "--cdn",
      Kind.WORD,
      "cdn",
      "jspm",
      "jspm.io, unpkg, jsdelivr, esm.sh, deno.land, or a URL with {name} and {version}."),
  REGISTRY(
      "--registry",
      Kind.WORD,
      "registry",
      "jspm",
      "The URL of an npm-style registry: with --locked, to fetch packages from; for jspm, to list versions from."),
  PIN("--pin", Kind.PAIRS, "pins", "jspm", "The version to take of a package, whatever the range."),
  ALLOW_ORIGIN(
      "--allow-origin", Kind.LIST, "allowedOrigins", "jspm", "The only origins that may be asked."),
  LIB(
      "--lib",
      Kind.IMAGES,
      "libs",
      "jk",
      "A library image: a directory, an OCI layout, an archive or a reference. Repeatable."),
  SCRIPT_DIR(
      "--script-dir",
      Kind.PLACE,
      "scriptDirectory",
      "jk",
      "The script's directory. Default: that of the importing module."),
  OFFLINE(
      "--offline",
      Kind.SWITCH,
      "offline",
      "jk",
      "Take packages, with --locked, or jk's images from the cache alone."),
  REQUIRE(
      "--require", Kind.SWITCH, "require", "imports exports", "Match require in place of import."),
  BROWSER(
      "--browser", Kind.SWITCH, "browser", "imports exports", "Match browser in place of node."),
  UNSAFE("--unsafe", Kind.SWITCH, "unsafe", "imports exports", "Match only the given conditions.");

  /** How a flag's values become JSON. */
  enum Kind {
    SWITCH(""),
    WORD("TEXT"),
    /** Repeatable, and split at commas. */
    LIST("A,B"),
    /** Repeatable, and split at commas. */
    PAIRS("NAME=VERSION"),
    /** Repeatable. */
    ALIASES("NAME=TARGET"),
    /** Repeatable. */
    PATTERNS("PATTERN"),
    /** A path or URL, which becomes a URL. */
    PLACE("FILE"),
    /** The path of a file, which becomes the JSON in it. */
    JSON_FILE("FILE"),
    /** Repeatable. A path that exists becomes a URL, and a reference stays as it is. */
    IMAGES("IMAGE");

    final String label;

    Kind(String label) {
      this.label = label;
    }

    boolean isRepeatable() {
      return this == LIST || this == PAIRS || this == ALIASES || this == PATTERNS || this == IMAGES;
    }
  }

  final String spelling;
  final Kind kind;
  final @Nullable String option;

  /** The algorithms that it applies to, between spaces; empty for all. */
  final String algorithms;

  final String description;

  Flag(String spelling, Kind kind, @Nullable String option, String algorithms, String description) {
    this.spelling = spelling;
    this.kind = kind;
    this.option = option;
    this.algorithms = algorithms;
    this.description = description;
  }

  /** The words that it takes, of which the first is any default; none if it takes any word. */
  List<String> choices() {
    return switch (this) {
      case REPORT_FORMAT -> List.of("text", "json", "sarif", "github");
      case GRAPH_FORMAT -> List.of("tree", "json", "dot", "mermaid", "svg");
      case BY -> List.of("module", "package");
      case FOR -> List.of("graaljs", "browser", "bare");
      default -> List.of();
    };
  }

  boolean appliesTo(String algorithm) {
    return algorithms.isEmpty() || List.of(algorithms.split(" ")).contains(algorithm);
  }
}
