// URLSearchParams, from the URL Standard.
const { asInterface, checkCount, codedError, toText } = require("web-idl");

const decode = (text) => host.percentDecode(text.replaceAll("+", " "));

const encode = (text) =>
  encodeURIComponent(text)
    .replace(/[!'()~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%20", "+");

function parse(query) {
  return query.split("&").filter(Boolean).map((pair) => {
    const equals = pair.indexOf("=");
    return equals < 0 ? [decode(pair), ""] : [decode(pair.slice(0, equals)), decode(pair.slice(equals + 1))];
  });
}

function toPair(iterable) {
  const pair = Object(iterable) === iterable ? [...iterable] : [];
  if (pair.length === 2) return pair.map(toText);
  throw codedError(TypeError, "ERR_INVALID_TUPLE", "Each query pair must be a name and a value");
}

/** Gives the parameters of a URL their query, and the function to call when they change. */
let bind;

class URLSearchParams {
  #pairs;
  #onChange;

  constructor(init = "") {
    if (Object(init) !== init) this.#pairs = parse(toText(init).replace(/^\?/, ""));
    else this.#pairs = Array.from(init[Symbol.iterator] ? init : Object.entries(init), toPair);
  }

  static {
    bind = (params, query, onChange) => {
      params.#pairs = parse(query);
      params.#onChange = onChange;
    };
  }

  get size() {
    return this.#pairs.length;
  }

  append(name, value) {
    checkCount(arguments, 2);
    this.#pairs.push([toText(name), toText(value)]);
    this.#onChange?.();
  }

  delete(name, value) {
    checkCount(arguments, 1);
    const removed = new Set(this.#matching(name, value));
    this.#pairs = this.#pairs.filter((pair) => !removed.has(pair));
    this.#onChange?.();
  }

  get(name) {
    checkCount(arguments, 1);
    return this.#matching(name)[0]?.[1] ?? null;
  }

  getAll(name) {
    checkCount(arguments, 1);
    return this.#matching(name).map((pair) => pair[1]);
  }

  has(name, value) {
    checkCount(arguments, 1);
    return this.#matching(name, value).length > 0;
  }

  set(name, value) {
    checkCount(arguments, 2);
    const [first] = this.#matching(name);
    if (first) {
      first[1] = toText(value);
      this.#pairs = this.#pairs.filter((pair) => pair === first || pair[0] !== first[0]);
    } else {
      this.#pairs.push([toText(name), toText(value)]);
    }
    this.#onChange?.();
  }

  sort() {
    this.#pairs.sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
    this.#onChange?.();
  }

  *entries() {
    // The list is read anew at each step, since it may change in between.
    for (let i = 0; i < this.#pairs.length; i++) yield [...this.#pairs[i]];
  }

  *keys() {
    for (const [name] of this.entries()) yield name;
  }

  *values() {
    for (const [, value] of this.entries()) yield value;
  }

  forEach(callback, receiver) {
    if (typeof callback !== "function") throw new TypeError("The callback must be a function");
    for (const [name, value] of this.entries()) callback.call(receiver, value, name, this);
  }

  toString() {
    return this.#pairs.map((pair) => pair.map(encode).join("=")).join("&");
  }

  #matching(name, value) {
    const wantedName = toText(name);
    const wantedValue = value === undefined ? null : toText(value);
    return this.#pairs.filter((pair) => pair[0] === wantedName && (wantedValue ?? pair[1]) === pair[1]);
  }
}

Object.defineProperty(URLSearchParams.prototype, Symbol.iterator, {
  value: URLSearchParams.prototype.entries,
  writable: true,
  configurable: true,
});

module.exports = { URLSearchParams: asInterface(URLSearchParams), bind };
