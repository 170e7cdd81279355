// Writes a FormData as a body, and reads one from a body.
const { decode } = require("bytes");
const { Blob, File } = require("globals/blob");
const { FormData } = require("globals/form-data");

const withCrLf = (text) => text.replace(/\r\n?|\n/g, "\r\n");
const quote = (text) => `"${text.replace(/[\r\n"]/g, encodeURIComponent)}"`;
const unquote = (text) => text?.replace(/%(0A|0D|22)/gi, decodeURIComponent);

/** A Blob in the format multipart/form-data, whose type names the boundary. */
function toMultipart(form) {
  const boundary = `----formdata-${require("globals/crypto").crypto.randomUUID()}`;
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(withCrLf(name))}`;
    if (typeof value === "string") return [`${head}\r\n\r\n${withCrLf(value)}\r\n`];
    const type = value.type || "application/octet-stream";
    return [`${head}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, "\r\n"];
  });
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

/** A parameter of a header, as in `; name="value"` or `; name=value`. */
function parameter(header, name) {
  for (const [, key, quoted, plain] of header.matchAll(/;\s*([\w*-]+)=(?:"([^"]*)"|([^;\s]*))/g)) {
    if (key.toLowerCase() === name) return quoted ?? plain;
  }
}

/** Text with one character for each byte, so that a place in it is a place in the bytes. */
function asCharacters(bytes) {
  let text = "";
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return text;
}

const malformed = () => new TypeError("The body is no well-formed form");

function* multipartEntries(bytes, boundary) {
  const text = asCharacters(bytes);
  let at = text.indexOf(`--${boundary}`);
  if (!boundary || at < 0) throw malformed();
  at += `--${boundary}`.length;
  while (!text.startsWith("--", at)) {
    const headEnd = text.indexOf("\r\n\r\n", at);
    const end = text.indexOf(`\r\n--${boundary}`, headEnd + 2);
    if (headEnd < 0 || end < 0) throw malformed();
    yield toEntry(decode(bytes.subarray(at, headEnd)), bytes.subarray(headEnd + 4, end));
    at = end + `\r\n--${boundary}`.length;
  }
}

function toEntry(head, content) {
  const disposition = /^content-disposition:(.*)/im.exec(head)?.[1] ?? "";
  const name = unquote(parameter(disposition, "name"));
  const filename = unquote(parameter(disposition, "filename"));
  if (name === undefined) throw malformed();
  if (filename === undefined) return [name, decode(content)];
  const type = /^content-type:(.*)/im.exec(head)?.[1].trim() ?? "text/plain";
  return [name, new File([content], filename, { type })];
}

function entriesOf(bytes, type) {
  switch (type.split(";")[0].trim().toLowerCase()) {
    case "multipart/form-data":
      return multipartEntries(bytes, parameter(type, "boundary"));
    case "application/x-www-form-urlencoded":
      // The constructor would drop a question mark at the very start.
      return new (require("globals/url-search-params").URLSearchParams)(`&${decode(bytes)}`);
    default:
      throw new TypeError(`The content type ${JSON.stringify(type)} is not that of a form`);
  }
}

function parseForm(bytes, type) {
  const form = new FormData();
  for (const [name, value] of entriesOf(bytes, type)) form.append(name, value);
  return form;
}

module.exports = { parseForm, toMultipart };
