// The half of CommonJS that has to be JavaScript. `host` holds the functions of Loader.java.
(function (host) {
  "use strict";

  // GraalJS's own `load` is the one way to compile a sloppy script that knows its path, which
  // import() needs. Scripts have no use for it.
  const { load, Error, Object, JSON } = globalThis;
  delete globalThis.load;
  delete globalThis.loadWithNewGlobal;

  globalThis.global = globalThis;
  globalThis.process = { env: JSON.parse(host.environment) };

  const cache = Object.create(null);
  const views = new Map();
  const running = [];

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
    if (kind === "BUILTIN_SOURCE") {
      const namespace = host.namespace(id);
      return "default" in namespace ? namespace.default : namespace;
    }

    // The module is in the cache before it runs, so that a cycle sees what it has exported so far.
    const path = host.dirname(id);
    const module = { id: filename, filename, path, exports: {}, loaded: false };
    module.require = requireFrom(id);
    cache[filename] = module;
    running.push(id);
    try {
      if (kind === "JSON") module.exports = parseJson(host.text(id), filename);
      else if (kind === "BUILTIN_VALUES") host.fill(id, module.exports);
      else host.body(id).call(module.exports, module.exports, module.require, module, filename, path);
      module.loaded = true;
    } finally {
      running.pop();
      if (!module.loaded) delete cache[filename];
    }
    return module.exports;
  }

  function parseJson(text, filename) {
    try {
      return JSON.parse(text);
    } catch (error) {
      error.message = `${filename}: ${error.message}`;
      throw error;
    }
  }

  // Compiled code takes `default` for the default export only where it finds `__esModule`.
  function viewOf(id) {
    if (views.has(id)) return views.get(id);
    const namespace = host.namespace(id);
    if ("module.exports" in namespace) return namespace["module.exports"];
    if (!("default" in namespace) || "__esModule" in namespace) return namespace;
    const view = Object.create(null, { __esModule: { value: true } });
    for (const name of Object.getOwnPropertyNames(namespace)) {
      Object.defineProperty(view, name, { enumerable: true, get: () => namespace[name] });
    }
    views.set(id, Object.freeze(view));
    return view;
  }

  return {
    exportsOf,
    running,
    compile: (path) => load(path),
    error: (code, message) => Object.assign(new Error(message), { code }),
    // A getter that throws must not fail the import of every other name.
    member(exports, name) {
      try {
        return Object.hasOwn(exports, name) ? exports[name] : undefined;
      } catch {
        return undefined;
      }
    },
  };
});
