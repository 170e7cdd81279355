// Request, from the Fetch Standard. Routers take one as their input, and nothing here sends one.
const { AbortSignal } = require("globals/abort");
const { toBody, withBody } = require("globals/body");
const { Headers, TOKEN } = require("globals/headers");
const { URL } = require("globals/url");
const { asInterface } = require("web-idl");

/** The settings that only fetch would act on, with their defaults. A request merely keeps them. */
const SETTINGS = {
  cache: "default", credentials: "same-origin", integrity: "", keepalive: false, mode: "cors", redirect: "follow",
  referrer: "about:client", referrerPolicy: "",
};

function toMethod(name) {
  if (!TOKEN.test(name) || /^(connect|trace|track)$/i.test(name)) throw new TypeError(`'${name}' is no usable method`);
  return /^(delete|get|head|options|post|put)$/i.test(name) ? `${name}`.toUpperCase() : `${name}`;
}

function toAddress(text) {
  const url = new URL(text);
  if (url.username || url.password) throw new TypeError("The URL of a request must have no credentials");
  return url.href;
}

class Request {
  #url;
  #method;
  #headers;
  #signal;
  #settings = {};
  #body;

  constructor(input, init = undefined) {
    const base = Object(input) === input && #url in input ? input : undefined;
    this.#url = base?.#url ?? toAddress(input);
    this.#method = toMethod(init?.method ?? base?.#method ?? "GET");
    this.#headers = new Headers(init?.headers ?? base?.#headers);
    const followed = init?.signal === undefined ? base?.#signal : init.signal;
    this.#signal = AbortSignal.any(followed ? [followed] : []);
    for (const name in SETTINGS) this.#settings[name] = init?.[name] ?? base?.#settings[name] ?? SETTINGS[name];
    if ((init?.body ?? base?.#body ?? null) !== null && ["GET", "HEAD"].includes(this.#method)) {
      throw new TypeError(`A request with the method ${this.#method} can have no body`);
    }
    this.#body = toBody(init?.body, this.#headers) ?? base?.#body?.transfer() ?? null;
  }

  static {
    withBody(this, (request) => request.#body);
    for (const name in SETTINGS) {
      Object.defineProperty(this.prototype, name, { get() { return this.#settings[name]; }, configurable: true });
    }
  }

  get url() { return this.#url; }
  get method() { return this.#method; }
  get headers() { return this.#headers; }
  get signal() { return this.#signal; }
  get destination() { return ""; }
  get duplex() { return "half"; }

  clone() {
    const init = { ...this.#settings, method: this.#method, headers: this.#headers, signal: this.#signal };
    const copy = new Request(this.#url, init);
    copy.#body = this.#body?.clone() ?? null;
    return copy;
  }
}

module.exports = { Request: asInterface(Request) };
