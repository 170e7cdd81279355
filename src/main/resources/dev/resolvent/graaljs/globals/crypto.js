// The random values of the Web Cryptography API, from Java's SecureRandom. There is no `subtle`.
const { DOMException } = require("globals/dom-exception");
const { asInterface } = require("web-idl");

const QUOTA = 65536;
const typedArrayName = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag).get;

/** Fills a Uint8Array of any length. */
function fillRandomly(bytes) {
  for (let start = 0; start < bytes.length; start += QUOTA) {
    bytes.set(new Uint8Array(host.randomBytes(Math.min(QUOTA, bytes.length - start))), start);
  }
  return bytes;
}

class Crypto {
  getRandomValues(array) {
    if (!/int/i.test(typedArrayName.call(array) ?? "")) {
      throw new DOMException("The argument must be a typed array of integers", "TypeMismatchError");
    }
    if (array.byteLength > QUOTA) {
      throw new DOMException(`At most ${QUOTA} bytes can be asked for`, "QuotaExceededError");
    }
    fillRandomly(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    return array;
  }

  randomUUID() {
    const bytes = fillRandomly(new Uint8Array(16));
    // These bits hold the version, which is 4, and the variant.
    bytes[6] = (bytes[6] & 0x0f) | 0x40;
    bytes[8] = (bytes[8] & 0x3f) | 0x80;
    const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }
}

asInterface(Crypto);
module.exports = { crypto: new Crypto(), fillRandomly };
