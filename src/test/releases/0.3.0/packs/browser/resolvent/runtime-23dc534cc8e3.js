const NODE_ENV = "production";
// What the modules of a pack share. It imports nothing, so it has run before any of them has.

export const global = globalThis;

// A page may have an AMD loader, to which no UMD module should hand itself.
export const define = undefined;

const ignore = () => {};

export const process = {
  env: { NODE_ENV },
  browser: true,
  platform: 'browser',
  argv: [],
  version: '',
  versions: {},
  cwd: () => '/',
  nextTick: (task, ...values) => queueMicrotask(() => task(...values)),
  emitWarning: (warning) => console.warn(warning),
  on: ignore,
  once: ignore,
  off: ignore,
  removeListener: ignore,
  ...globalThis.process,
};

const notFound = (specifier) =>
  Object.assign(new Error(`Cannot find module '${specifier}'`), { code: 'MODULE_NOT_FOUND' });

// The loaders are functions, by specifier, that each give what a module exports.
export function requireFrom(loaders) {
  const resolve = (specifier) => {
    if (!Object.hasOwn(loaders, specifier)) throw notFound(specifier);
    return specifier;
  };
  return Object.assign((specifier) => loaders[resolve(specifier)](), { resolve, cache: {} });
}

const modules = new WeakMap();

// Runs a CommonJS module once. In a cycle, it gives what the module has exported so far.
export function run(body, loaders) {
  let module = modules.get(body);
  if (module) return module.exports;
  module = { exports: {}, id: '/index.js', loaded: false, require: requireFrom(loaders()) };
  modules.set(body, module);
  try {
    body.call(module.exports, module.exports, module.require, module, module.id, '/');
  } catch (error) {
    modules.delete(body);
    throw error;
  }
  module.loaded = true;
  return module.exports;
}

const views = new WeakMap();

// What require() gives for an ES module, as in Node.js.
export function required(namespace) {
  if ('module.exports' in namespace) return namespace['module.exports'];
  if (!('default' in namespace) || '__esModule' in namespace) return namespace;
  if (!views.has(namespace)) {
    const view = Object.defineProperty({}, '__esModule', { value: true });
    for (const name of Object.getOwnPropertyNames(namespace))
      Object.defineProperty(view, name, { enumerable: true, get: () => namespace[name] });
    views.set(namespace, view);
  }
  return views.get(namespace);
}

// A getter that throws must not fail the importers that never use its name.
export function member(exports, name) {
  try {
    return exports[name];
  } catch {
    return undefined;
  }
}

export const defaultOf = (exports) =>
  member(exports, '__esModule') && 'default' in exports ? exports.default : exports;

// Sloppy code may assign to a variable that nobody has declared, and strict code only to one that exists.
export function declareGlobals(names) {
  for (const name of names) if (!(name in globalThis)) globalThis[name] = undefined;
}

export const pick = (choices, specifier) => (Object.hasOwn(choices, specifier) ? choices[specifier] : specifier);

export function addSheet(url) {
  const document = globalThis.document;
  if (!document) return;
  for (const link of document.querySelectorAll('link[rel=stylesheet]')) if (link.href === url) return;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url }));
}
