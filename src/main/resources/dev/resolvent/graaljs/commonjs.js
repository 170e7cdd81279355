// Runs CommonJS modules, JSON files and built-ins. Loader.java finds them and tells their kinds.

// GraalJS's own `load` is the only way to compile a sloppy script that knows its path, which
// import() needs. It is taken away from other scripts, which have no use for it.
const { load, Error, Object, JSON } = globalThis;
delete globalThis.load;
delete globalThis.loadWithNewGlobal;

const cache = Object.create(null);
const views = new Map();
const running = [];
const compiled = new Set();

/** Makes the `require` of the module at a URL, or of the project's directory if that is null. */
function requireFrom(parent) {
  const locate = (specifier) => {
    if (typeof specifier !== "string" || specifier === "") {
      throw new TypeError("require takes a string that is not empty");
    }
    return host.locate(parent, specifier);
  };
  const require = (specifier) => exportsOf(locate(specifier));
  require.resolve = (specifier) => host.filename(locate(specifier));
  require.cache = cache;
  return require;
}

function exportsOf(id) {
  const filename = host.filename(id);
  if (filename in cache) return cache[filename].exports;
  const kind = host.kind(id);
  if (kind === "MODULE") return viewOf(id);
  if (kind === "BUILTIN_SOURCE" || kind === "BUILTIN_ALIAS") return asBuiltin(host.target(id));

  // The module is in the cache before it runs, so that a cycle sees what it has exported so far.
  const path = host.dirname(id);
  const module = { id: filename, filename, path, exports: {}, loaded: false };
  module.require = requireFrom(id);
  cache[filename] = module;
  running.push(id);
  try {
    if (kind === "JSON") module.exports = parseJson(host.text(id), filename);
    else if (kind === "BUILTIN_OBJECT") module.exports = host.builtinExports(id, module.exports);
    else host.body(id).call(module.exports, module.exports, module.require, module, filename, path);
    module.loaded = true;
  } finally {
    running.pop();
    if (!module.loaded) delete cache[filename];
  }
  return module.exports;
}

/** Requiring a built-in that is an ECMAScript module gives its default export, if it has one. */
function asBuiltin(id) {
  const kind = host.kind(id);
  if (kind !== "MODULE" && kind !== "BUILTIN_SOURCE") return exportsOf(id);
  const namespace = host.namespace(id);
  return "default" in namespace ? namespace.default : namespace;
}

function parseJson(text, filename) {
  try {
    return JSON.parse(text);
  } catch (error) {
    error.message = `${filename}: ${error.message}`;
    throw error;
  }
}

/** What `require` gives for an ECMAScript module. */
function viewOf(id) {
  if (views.has(id)) return views.get(id);
  const namespace = host.namespace(id);
  if ("module.exports" in namespace) return namespace["module.exports"];
  if (!("default" in namespace) || "__esModule" in namespace) return namespace;
  // Compiled code takes `default` for the default export only if it also finds `__esModule`.
  const view = Object.create(null, { __esModule: { value: true } });
  for (const name of Object.getOwnPropertyNames(namespace)) {
    Object.defineProperty(view, name, { enumerable: true, get: () => namespace[name] });
  }
  views.set(id, Object.freeze(view));
  return view;
}

module.exports = {
  exportsOf,
  requireFrom,
  running,
  isCompiled: (id) => compiled.has(id),
  polyfill: (name) => asBuiltin(host.locate(null, `resolvent:polyfill/${name}`)),
  error: (code, message) => Object.assign(new Error(message), { code }),
  readWebAssembly: host.readWebAssembly,

  throwExplained(error, explanation) {
    error.message += `. ${explanation}`;
    throw error;
  },

  compile(path, id) {
    try {
      const body = load(path);
      compiled.add(id);
      return body;
    } catch (error) {
      throw require("stack-traces").withoutWrapper(error, id);
    }
  },

  /** Node.js runs the ticks of a CommonJS entry before its promise jobs, and so does this. */
  requireFromJava(id) {
    const isOutermost = running.length === 0;
    const exports = exportsOf(id);
    if (isOutermost) require("ticks").runTicks();
    return exports;
  },

  /** A getter that throws must not fail the import of every other name. */
  member(exports, name) {
    try {
      return Object.hasOwn(exports, name) ? exports[name] : undefined;
    } catch {
      return undefined;
    }
  },
};
