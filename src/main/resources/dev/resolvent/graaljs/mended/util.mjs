// node:util. The `promisify` of @jspm/core looks for a symbol of its own, and so misses the promise
// forms that timers and packages offer under the symbol of Node.js. The package is also older than
// the functions for terminal text, and a module that imports one of those by name would not link.
import util, { promisify as promisifyCallback } from "resolvent:polyfill/util";

export * from "resolvent:polyfill/util";
export default util;

export function promisify(original) {
  return original?.[promisify.custom] ?? promisifyCallback(original);
}

promisify.custom = Symbol.for("nodejs.util.promisify.custom");

/** For each style, the numbers that turn it on and off in a terminal. */
const STYLES = new Map(Object.entries({
  reset: [0, 0], bold: [1, 22], dim: [2, 22], italic: [3, 23], underline: [4, 24], blink: [5, 25], inverse: [7, 27],
  hidden: [8, 28], strikethrough: [9, 29], doubleunderline: [21, 24], framed: [51, 54], overlined: [53, 55],
  gray: [90, 39], grey: [90, 39], bgGray: [100, 49], bgGrey: [100, 49], none: [],
}));
["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"].forEach((color, number) => {
  STYLES.set(color.toLowerCase(), [30 + number, 39]).set(`${color.toLowerCase()}Bright`, [90 + number, 39]);
  STYLES.set(`bg${color}`, [40 + number, 49]).set(`bg${color}Bright`, [100 + number, 49]);
});

const refusal = (code, message) => Object.assign(new TypeError(message), { code });

function checkText(text) {
  if (typeof text !== "string") throw refusal("ERR_INVALID_ARG_TYPE", "The text must be a string");
  return text;
}

export function styleText(format, text, { validateStream = true, stream } = {}) {
  let styled = checkText(text);
  for (const name of [format].flat().reverse()) {
    if (!STYLES.has(name)) throw refusal("ERR_INVALID_ARG_VALUE", `There is no style '${name}'`);
    const [on, off] = STYLES.get(name);
    if (on !== undefined) styled = `\x1b[${on}m${styled}\x1b[${off}m`;
  }
  // The adapter's own streams are no terminals.
  return validateStream && !stream?.isTTY ? text : styled;
}

/** A control sequence, or an operating system command such as a link, as ECMA-48 defines them. */
const ESCAPE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)/g;

export const stripVTControlCharacters = (text) => checkText(text).replace(ESCAPE, "");
export const toUSVString = (value) => `${value}`.toWellFormed();

Object.assign(util, { promisify, stripVTControlCharacters, styleText, toUSVString });
