// What the web's standards ask of all their interfaces.

/** Gives a class its tag, and makes its members enumerable as those of an interface are. */
function asInterface(type) {
  for (const name of Object.getOwnPropertyNames(type.prototype)) {
    if (name !== "constructor") Object.defineProperty(type.prototype, name, { enumerable: true });
  }
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: type.name, configurable: true });
  return type;
}

/** Gives a class of pairs the rest of its iteration, on top of its `entries`. */
function asIterable(type) {
  const members = {
    keys() { return this.entries().map(([key]) => key); },
    values() { return this.entries().map(([, value]) => value); },
    forEach(callback, receiver) {
      for (const [key, value] of this.entries()) callback.call(receiver, value, key, this);
    },
    [Symbol.iterator]: type.prototype.entries,
  };
  Object.assign(type.prototype, members);
  return type;
}

/** Converts a value to a string that has no lone surrogates. */
const toText = (value) => `${value}`.toWellFormed();

const codedError = (Type, code, message) => Object.assign(new Type(message), { code });

function checkCount(args, count) {
  if (args.length >= count) return;
  throw codedError(TypeError, "ERR_MISSING_ARGS", `Expected ${count} or more arguments`);
}

module.exports = { asInterface, asIterable, checkCount, codedError, toText };
