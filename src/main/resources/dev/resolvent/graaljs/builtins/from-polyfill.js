// Completes one of the adapter's own built-ins with members of the same module in @jspm/core. That
// module is loaded only when such a member is used, since some take seconds to load.
const { polyfill } = require("commonjs");

/** Stand-ins for the named functions and classes of a module. */
function functionsFrom(moduleName, names) {
  return Object.fromEntries(
    names.map((name) => {
      const real = () => polyfill(moduleName)[name];
      const standIn = new Proxy(function () {}, {
        apply: (_, receiver, args) => Reflect.apply(real(), receiver, args),
        construct: (_, args, target) => Reflect.construct(real(), args, target === standIn ? real() : target),
        get: (own, key) => (key === "prototype" ? real().prototype : key === "name" ? name : own[key]),
      });
      return [name, standIn];
    }),
  );
}

/** A stand-in for a plain object that a module exports. */
function objectFrom(moduleName, name) {
  const traps = ["get", "has", "ownKeys", "getOwnPropertyDescriptor"].map((trap) => [
    trap,
    (_, key) => Reflect[trap](polyfill(moduleName)[name], key),
  ]);
  return new Proxy({}, Object.fromEntries(traps));
}

module.exports = { functionsFrom, objectFrom };
