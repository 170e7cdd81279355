// URL, from the URL Standard. Url.java does all the parsing. A setter puts its value into the text
// of the URL, escaped so that it stays within its part, and has the whole parsed again.
const { asInterface, checkCount, codedError, toText } = require("web-idl");

const SPECIAL_SCHEMES = new Set(["file", "ftp", "http", "https", "ws", "wss"]);

/** Cuts up a URL that is in its serialized form. A part that is absent is undefined. */
const PARTS = new RegExp(
  "^(?<scheme>[^:]+):" +
    "(?://(?:(?<username>[^:@/?#]*)(?::(?<password>[^@/?#]*))?@)?" +
    "(?<hostname>\\[[^\\]]*\\]|[^:/?#]*)(?::(?<port>\\d+))?|/\\.(?=//))?" +
    "(?<path>[^?#]*)(?:\\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$",
);

function serialize({ scheme, username = "", password, hostname, port, path, query, fragment }) {
  let text = `${scheme}:`;
  if (hostname !== undefined) {
    const login = password ? `${username}:${password}` : username;
    text += `//${login && `${login}@`}${hostname}${port ? `:${port}` : ""}`;
  } else if (path.startsWith("//")) {
    text += "/.";
  }
  return text + path + (query === undefined ? "" : `?${query}`) + (fragment === undefined ? "" : `#${fragment}`);
}

const parse = (text, base) => host.parseUrl(toText(text), base === undefined ? null : toText(base));
const withoutBreaks = (value) => toText(value).replace(/[\t\n\r]/g, "");

function parseOrThrow(text, base) {
  const href = parse(text, base);
  if (href !== null) return href;
  throw Object.assign(codedError(TypeError, "ERR_INVALID_URL", "Invalid URL"), { input: `${text}` });
}

class URL {
  #href;
  #parts;
  #searchParams;

  constructor(text, base = undefined) {
    checkCount(arguments, 1);
    this.#become(parseOrThrow(text, base));
  }

  static canParse(text, base = undefined) {
    checkCount(arguments, 1);
    return parse(text, base) !== null;
  }

  static parse(text, base = undefined) {
    checkCount(arguments, 1);
    const href = parse(text, base);
    return href === null ? null : new URL(href);
  }

  #become(href) {
    this.#href = href;
    this.#parts = PARTS.exec(href).groups;
  }

  /** Changes some parts, unless the result is no URL. */
  #change(parts) {
    const href = parse(serialize({ ...this.#parts, ...parts }));
    if (href !== null) this.#become(href);
  }

  #refreshSearchParams() {
    if (!this.#searchParams) return;
    const onChange = () => this.#change({ query: this.#searchParams.toString() || undefined });
    require("globals/url-search-params").bind(this.#searchParams, this.#parts.query ?? "", onChange);
  }

  get #isSpecial() { return SPECIAL_SCHEMES.has(this.#parts.scheme); }
  get #hasOpaquePath() { return this.#parts.hostname === undefined && !this.#parts.path.startsWith("/"); }
  get #canHaveLoginOrPort() { return Boolean(this.#parts.hostname) && this.#parts.scheme !== "file"; }

  get href() { return this.#href; }
  get protocol() { return `${this.#parts.scheme}:`; }
  get username() { return this.#parts.username ?? ""; }
  get password() { return this.#parts.password ?? ""; }
  get host() { return this.#parts.port ? `${this.#parts.hostname}:${this.#parts.port}` : this.hostname; }
  get hostname() { return this.#parts.hostname ?? ""; }
  get port() { return this.#parts.port ?? ""; }
  get pathname() { return this.#parts.path; }
  get search() { return this.#parts.query ? `?${this.#parts.query}` : ""; }
  get hash() { return this.#parts.fragment ? `#${this.#parts.fragment}` : ""; }

  get origin() {
    const { scheme, path } = this.#parts;
    if (scheme === "blob") {
      const inner = URL.parse(path);
      return inner && /^https?:$/.test(inner.protocol) ? inner.origin : "null";
    }
    return this.#isSpecial && scheme !== "file" ? `${scheme}://${this.host}` : "null";
  }

  get searchParams() {
    if (!this.#searchParams) {
      this.#searchParams = new (require("globals/url-search-params").URLSearchParams)();
      this.#refreshSearchParams();
    }
    return this.#searchParams;
  }

  set href(value) {
    this.#become(parseOrThrow(value));
    this.#refreshSearchParams();
  }

  set protocol(value) {
    const scheme = /^([a-z][a-z\d+.-]*)(?::|$)/i.exec(withoutBreaks(value))?.[1].toLowerCase();
    if (!scheme || SPECIAL_SCHEMES.has(scheme) !== this.#isSpecial) return;
    if (this.#parts.scheme === "file" && !this.#parts.hostname) return;
    this.#change({ scheme });
  }

  set username(value) {
    if (this.#canHaveLoginOrPort) this.#change({ username: host.percentEncode("USERINFO", toText(value)) });
  }

  set password(value) {
    if (this.#canHaveLoginOrPort) this.#change({ password: host.percentEncode("USERINFO", toText(value)) });
  }

  set host(value) {
    this.#setHost(value, true);
  }

  set hostname(value) {
    this.#setHost(value, false);
  }

  #setHost(value, allowsPort) {
    const [authority] = withoutBreaks(value).split(this.#isSpecial ? /[/?#\\]/ : /[/?#]/);
    const [, name, port] = /^(\[[^\]]*\][^:]*|[^:]*)(?::([^]*))?$/.exec(authority);
    if (this.#hasOpaquePath || /[@|]/.test(name)) return;
    if (port !== undefined && (!allowsPort || name === "" || this.#parts.scheme === "file")) return;
    // The name is parsed by itself first, since in the whole text an empty one would go unnoticed.
    const alone = parse(`${this.#parts.scheme}://${name}/`);
    if (alone === null) return;
    this.#change({ hostname: PARTS.exec(alone).groups.hostname });
    if (port) this.port = port;
  }

  set port(value) {
    const text = toText(value);
    const digits = /^\d*/.exec(withoutBreaks(text))[0];
    if (this.#canHaveLoginOrPort && (digits || text === "")) this.#change({ port: digits });
  }

  set pathname(value) {
    if (this.#hasOpaquePath) return;
    const path = host.percentEncode("PATH", withoutBreaks(value));
    const isRooted = path.startsWith("/") || (this.#isSpecial && path.startsWith("\\"));
    const staysEmpty = path === "" && this.#parts.hostname !== undefined;
    this.#change({ path: isRooted || staysEmpty ? path : `/${path}` });
  }

  set search(value) {
    this.#change({ query: optionalPart(value, /^\?/, "QUERY") });
    this.#refreshSearchParams();
  }

  set hash(value) {
    this.#change({ fragment: optionalPart(value, /^#/, "FRAGMENT") });
  }

  toString() { return this.#href; }
  toJSON() { return this.#href; }
}

/** The query or fragment for a setter's value. An empty value removes the part. */
function optionalPart(value, delimiter, encodeSet) {
  const text = toText(value);
  return text === "" ? undefined : host.percentEncode(encodeSet, withoutBreaks(text.replace(delimiter, "")));
}

module.exports = { URL: asInterface(URL) };
