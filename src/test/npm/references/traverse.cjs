// Walks a tree of files in memory with bare-module-traverse, under the Bare runtime's own rules.
const traverse = require("bare-module-traverse");

const TYPES = Object.fromEntries(Object.entries(traverse.constants).map(([name, number]) => [number, name]));
const RENAMED = {
  ADDON_NOT_FOUND: "MODULE_NOT_FOUND",
  ASSET_NOT_FOUND: "MODULE_NOT_FOUND",
  INVALID_ADDON_SPECIFIER: "INVALID_MODULE_SPECIFIER",
  INVALID_IMPORTS_MAP: "INVALID_PACKAGE_CONFIGURATION",
  TYPE_INCOMPATIBLE: "INVALID_MODULE_SPECIFIER",
  UNKNOWN_DATA_URL_CHARSET: "INVALID_MODULE_SPECIFIER",
};

// The walk ends at its first error, so the error is made to say which import it is about.
const { link, patternMatches } = traverse;
traverse.link = function* (entry, specifier, condition, parent, ...rest) {
  try {
    return yield* link(entry, specifier, condition, parent, ...rest);
  } catch (error) {
    throw Object.assign(error, { importer: parent.href, offset: entry.position[0] });
  }
};

// The reference's exclusions miss some files and throw for others (see spec/bare.md).
// It still matches every pattern, and only the subtraction is done here.
traverse.patternMatches = function* (patterns, manifest, taken, options) {
  for (const pattern of [patterns].flat()) {
    const excludes = typeof pattern === "string" && pattern.startsWith("!");
    const matches = [];
    yield* patternMatches(excludes ? pattern.slice(1) : pattern, manifest, matches, options);
    taken = taken.filter((url) => !matches.some((match) => match.href === url.href));
    if (!excludes) taken.push(...matches);
  }
  return taken.sort((one, other) => (one.href < other.href ? -1 : 1));
};

module.exports = function walk({ entry, files, links, options }) {
  const read = (url) => files[links[url.href] ?? url.href] ?? null;
  const realPath = (url) => new URL(links[url.href] ?? url);
  // As in bare-pack, listing a directory gives its URL a final slash.
  function list(url) {
    if (read(url) !== null) return [url];
    if (!url.pathname.endsWith("/")) url.pathname += "/";
    return Object.keys(files).filter((file) => file.startsWith(url.href)).sort().map((file) => new URL(file));
  }
  // The rules for imports set their own conditions, so these only reach a manifest's assets.
  const conditions = options.hosts.map((host) => ["asset", "bare", "node", ...host.split("-")]);
  const settings = { ...options, conditions, resolve: traverse.resolve.bare };
  const found = [];
  try {
    const steps = traverse(new URL(entry), settings, read, list, null, realPath)[Symbol.iterator]();
    let step = steps.next();
    for (; !step.done; step = steps.next()) found.push(step.value);
    return {
      files: found.map(({ url, type, imports }) => `${url} ${TYPES[type] ?? "UNKNOWN"} ${JSON.stringify(imports)}`).sort(),
      addons: step.value.addons.map(String),
      assets: step.value.assets.map(String),
      // A manifest that is first reached as a file has its assets overlooked.
      overlooksAssets: found.some(
        ({ url, source, imports }) => imports["#package"] === url.href && JSON.parse(source)?.assets,
      ),
    };
  } catch (error) {
    const line = files[error.importer]?.slice(0, error.offset).split("\n").length;
    const code = error instanceof SyntaxError ? "INVALID_PACKAGE_CONFIGURATION" : (error.code ?? String(error));
    return { error: RENAMED[code] ?? code, importer: error.importer, line };
  }
};
