// node:module, as far as it is about loading. The inner workings of Node's loader are not here.
const { requireFrom } = require("commonjs");
const { codedError } = require("web-idl");

const builtinModules = host.builtinNames().split(" ");

function createRequire(location) {
  const text = `${location}`;
  const isPath = /^(\/|[a-z]:[\\/])/i.test(text);
  const parent = isPath ? require("builtins/url").pathToFileURL(text).href : host.parseUrl(text, null);
  if (parent !== null) return requireFrom(parent);
  throw codedError(TypeError, "ERR_INVALID_ARG_VALUE", "createRequire takes a URL or an absolute path");
}

const isBuiltin = (name) =>
  builtinModules.includes(name) || builtinModules.some((builtin) => `node:${builtin}` === name);

module.exports = { builtinModules, createRequire, isBuiltin };
module.exports.Module = module.exports;
