// node:util. The `promisify` of @jspm/core looks for a symbol of its own, and so misses the promise
// forms that timers and packages offer under the symbol of Node.js.
import util, { promisify as promisifyCallback } from "resolvent:polyfill/util";

export * from "resolvent:polyfill/util";
export default util;

export function promisify(original) {
  return original?.[promisify.custom] ?? promisifyCallback(original);
}

promisify.custom = Symbol.for("nodejs.util.promisify.custom");
util.promisify = promisify;
