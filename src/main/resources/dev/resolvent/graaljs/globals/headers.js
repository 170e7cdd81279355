// Headers, from the Fetch Standard. As in Node.js, no header is forbidden.
const { asInterface, asIterable, checkCount } = require("web-idl");

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

function toName(name) {
  if (!TOKEN.test(name)) throw new TypeError(`${JSON.stringify(`${name}`)} is no name of a header`);
  return `${name}`.toLowerCase();
}

function toValue(value) {
  const text = `${value}`.replace(/^[\t\n\r ]+|(?<![\t\n\r ])[\t\n\r ]+$/g, "");
  if (/[\0\n\r\u0100-\uffff]/.test(text)) throw new TypeError(`${JSON.stringify(text)} is no value of a header`);
  return text;
}

/** Makes headers refuse every change, and returns them. */
let freeze;

class Headers {
  /** The list of values for each name in lower case. */
  #values = new Map();
  #isFrozen = false;

  constructor(init = {}) {
    if (Object(init) !== init) throw new TypeError("Headers are made from an object or a sequence of pairs");
    for (const item of init[Symbol.iterator] ? init : Object.entries(init)) {
      const pair = typeof item === "object" ? [...item] : [];
      if (pair.length !== 2) throw new TypeError("A header must be a pair of a name and a value");
      this.#append(...pair);
    }
  }

  static {
    freeze = (headers) => {
      headers.#isFrozen = true;
      return headers;
    };
  }

  #changeable() {
    if (this.#isFrozen) throw new TypeError("These headers are immutable");
    return this.#values;
  }

  #append(name, value) {
    const key = toName(name);
    this.#changeable().set(key, [...(this.#values.get(key) ?? []), toValue(value)]);
  }

  #joined(key) {
    return this.#values.get(key)?.join(key === "cookie" ? "; " : ", ") ?? null;
  }

  append(name, value) {
    checkCount(arguments, 2);
    this.#append(name, value);
  }

  set(name, value) {
    checkCount(arguments, 2);
    this.#changeable().set(toName(name), [toValue(value)]);
  }

  delete(name) { this.#changeable().delete(toName(name)); }
  get(name) { return this.#joined(toName(name)); }
  getSetCookie() { return [...(this.#values.get("set-cookie") ?? [])]; }
  has(name) { return this.#values.has(toName(name)); }

  entries() {
    const valuesOf = (key) => (key === "set-cookie" ? this.#values.get(key) : [this.#joined(key)]);
    return [...this.#values.keys()].sort().flatMap((key) => valuesOf(key).map((value) => [key, value])).values();
  }
}

module.exports = { Headers: asInterface(asIterable(Headers)), TOKEN, freeze };
