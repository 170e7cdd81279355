// Response, from the Fetch Standard. There is no fetch, so each is one that a script has made.
const { encode } = require("bytes");
const { toBody, withBody } = require("globals/body");
const { Headers, freeze } = require("globals/headers");
const { asInterface } = require("web-idl");

const WITHOUT_BODY = [204, 205, 304];
const REDIRECTS = [301, 302, 303, 307, 308];

class Response {
  #type = "default";
  #status;
  #statusText;
  #headers;
  #body;

  constructor(body = null, init = undefined) {
    const { status = 200, statusText = "", headers } = init ?? {};
    this.#status = Math.trunc(status);
    if (!(this.#status >= 200 && this.#status <= 599)) throw new RangeError("The status must be from 200 to 599");
    this.#statusText = `${statusText}`;
    if (/[^\t -~\x80-\xff]/.test(this.#statusText)) throw new TypeError("The status text has a forbidden character");
    if (body !== null && WITHOUT_BODY.includes(this.#status)) throw new TypeError(`The status ${status} allows no body`);
    this.#headers = new Headers(headers);
    this.#body = toBody(body, this.#headers);
  }

  static {
    withBody(this, (response) => response.#body);
  }

  static error() {
    const response = new Response();
    response.#type = "error";
    response.#status = 0;
    freeze(response.#headers);
    return response;
  }

  static json(value, init = undefined) {
    const text = JSON.stringify(value);
    if (text === undefined) throw new TypeError("The value has no form in JSON");
    const response = new Response(encode(text), init);
    if (!response.#headers.has("content-type")) response.#headers.set("content-type", "application/json");
    return response;
  }

  static redirect(url, status = 302) {
    const location = new (require("globals/url").URL)(url).href;
    if (!REDIRECTS.includes(Number(status))) throw new RangeError(`${status} is not the status of a redirect`);
    const response = new Response(null, { status, headers: { location } });
    freeze(response.#headers);
    return response;
  }

  get type() { return this.#type; }
  get url() { return ""; }
  get redirected() { return false; }
  get status() { return this.#status; }
  get ok() { return this.#status >= 200 && this.#status <= 299; }
  get statusText() { return this.#statusText; }
  get headers() { return this.#headers; }

  clone() {
    if (this.#type === "error") return Response.error();
    const copy = new Response(null, { status: this.#status, statusText: this.#statusText, headers: this.#headers });
    copy.#body = this.#body?.clone() ?? null;
    return copy;
  }
}

module.exports = { Response: asInterface(Response) };
