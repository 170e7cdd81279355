// node:url. The legacy functions, such as `parse`, come from @jspm/core.
const { functionsFrom } = require("builtins/from-polyfill");
const { URL } = require("globals/url");
const { URLSearchParams } = require("globals/url-search-params");
const { codedError } = require("web-idl");

const legacy = functionsFrom("url", ["Url", "format", "parse", "resolve", "resolveObject"]);

/** The result has forward slashes on Windows too, as `__filename` has. */
function fileURLToPath(value) {
  const url = typeof value === "string" ? new URL(value) : value;
  if (typeof url?.href !== "string") {
    throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The argument must be a string or a URL");
  }
  if (url.protocol !== "file:") {
    throw codedError(TypeError, "ERR_INVALID_URL_SCHEME", "The URL must be of scheme file");
  }
  if (/%2f/i.test(url.pathname)) {
    throw codedError(TypeError, "ERR_INVALID_FILE_URL_PATH", "A file's path cannot hold an encoded slash");
  }
  const path = decodeURIComponent(url.pathname);
  if (url.hostname !== "") return `//${url.hostname}${path}`;
  return /^\/[a-z]:\//i.test(path) ? path.slice(1) : path;
}

/** A relative path starts from "/", which is what process.cwd() gives. */
function pathToFileURL(path) {
  if (typeof path !== "string") throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The path must be a string");
  const slashed = /^[a-z]:\\/i.test(path) ? path.replaceAll("\\", "/") : path;
  return new URL(`file://${host.percentEncode("FILE_PATH", `/${slashed}`.replace(/\/+/g, "/"))}`);
}

function format(value, options) {
  if (!(value instanceof URL)) return legacy.format(value);
  const { auth = true, fragment = true, search = true } = options ?? {};
  const url = new URL(value);
  if (!auth) url.username = url.password = "";
  if (!fragment) url.hash = "";
  if (!search) url.search = "";
  return url.href;
}

const domainToASCII = (domain) => URL.parse(`http://${domain}`)?.hostname ?? "";

module.exports = { ...legacy, URL, URLSearchParams, domainToASCII, fileURLToPath, format, pathToFileURL };
