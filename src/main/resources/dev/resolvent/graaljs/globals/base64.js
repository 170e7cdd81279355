// atob and btoa, from the HTML Standard.
const { DOMException } = require("globals/dom-exception");
const { checkCount } = require("web-idl");

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const invalid = () => new DOMException("Invalid character", "InvalidCharacterError");

function btoa(data) {
  checkCount(arguments, 1);
  const bytes = `${data}`;
  if (/[^\0-\xff]/.test(bytes)) throw invalid();
  let text = "";
  for (let i = 0; i < bytes.length; i += 3) {
    const group = (bytes.charCodeAt(i) << 16) | (bytes.charCodeAt(i + 1) << 8) | bytes.charCodeAt(i + 2);
    text += DIGITS[group >> 18] + DIGITS[(group >> 12) & 63];
    text += i + 1 < bytes.length ? DIGITS[(group >> 6) & 63] : "=";
    text += i + 2 < bytes.length ? DIGITS[group & 63] : "=";
  }
  return text;
}

function atob(data) {
  checkCount(arguments, 1);
  let text = `${data}`.replace(/[\t\n\f\r ]/g, "");
  if (text.length % 4 === 0) text = text.replace(/==?$/, "");
  if (text.length % 4 === 1 || /[^A-Za-z0-9+/]/.test(text)) throw invalid();
  let bytes = "";
  for (let i = 0, bits = 0, count = 0; i < text.length; i++) {
    bits = (bits << 6) | DIGITS.indexOf(text[i]);
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += String.fromCharCode((bits >> count) & 255);
  }
  return bytes;
}

module.exports = { atob, btoa };
