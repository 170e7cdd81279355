// node:crypto. Randomness comes from Java's SecureRandom, and hashes and ciphers from @jspm/core.
const { functionsFrom, objectFrom } = require("builtins/from-polyfill");
const { polyfill, requireFrom } = require("commonjs");
const { crypto, fillRandomly } = require("globals/crypto");
const { nextTick } = require("ticks");
const { codedError } = require("web-idl");

const INTEGER_RANGE = 2 ** 48;

const bufferClass = () => requireFrom(null)("node:buffer").Buffer;

function checkRange(name, value, least, most) {
  if (typeof value !== "number") throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", `${name} must be a number`);
  if (value >= least && value <= most) return;
  throw codedError(RangeError, "ERR_OUT_OF_RANGE", `${name} must be from ${least} to ${most}, not ${value}`);
}

/** Returns a result, or passes it to the callback later if there is one. */
const deliver = (result, callback) => (callback === undefined ? result : nextTick(callback, null, result));

function randomBytes(size, callback) {
  checkRange("The size", size, 0, 2 ** 31 - 1);
  return deliver(fillRandomly(bufferClass().alloc(Math.trunc(size))), callback);
}

/** The offset and the size count the elements of a typed array, and the bytes of anything else. */
function randomFillSync(target, offset = 0, size = undefined) {
  const isView = ArrayBuffer.isView(target);
  if (!isView && !(target instanceof ArrayBuffer || target instanceof SharedArrayBuffer)) {
    throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The target must be an ArrayBuffer or a view of one");
  }
  const unit = target.BYTES_PER_ELEMENT ?? 1;
  const length = target.byteLength / unit;
  checkRange("The offset", offset, 0, length);
  const count = size ?? length - offset;
  checkRange("The size", count, 0, length - offset);
  const start = (isView ? target.byteOffset : 0) + offset * unit;
  fillRandomly(new Uint8Array(isView ? target.buffer : target, start, count * unit));
  return target;
}

function randomFill(target, ...rest) {
  const callback = rest.pop();
  nextTick(callback, null, randomFillSync(target, ...rest));
}

function randomInt(...args) {
  const callback = typeof args.at(-1) === "function" ? args.pop() : undefined;
  const [min, max] = args[1] === undefined ? [0, args[0]] : args;
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max)) {
    throw codedError(TypeError, "ERR_INVALID_ARG_TYPE", "The bounds must be safe integers");
  }
  const range = max - min;
  checkRange("The range", range, 1, INTEGER_RANGE - 1);
  // Numbers beyond the last whole multiple of the range are drawn again, or low results would be likelier.
  let number;
  do {
    number = fillRandomly(new Uint8Array(6)).reduce((sum, byte) => sum * 256 + byte, 0);
  } while (number >= INTEGER_RANGE - (INTEGER_RANGE % range));
  return deliver(min + (number % range), callback);
}

/** The hashes of @jspm/core use a copy of Buffer of their own, which does not know "base64url". */
function withCommonBuffer(hash) {
  const { digest } = hash;
  hash.digest = (encoding) => {
    const bytes = bufferClass().from(digest.call(hash));
    return bufferClass().isEncoding(encoding) ? bytes.toString(encoding) : bytes;
  };
  return hash;
}

module.exports = {
  ...functionsFrom("crypto", [
    "Cipher", "Cipheriv", "Decipher", "Decipheriv", "DiffieHellman", "DiffieHellmanGroup", "Hash", "Hmac",
    "Sign", "Verify", "createCipheriv", "createDecipheriv", "createDiffieHellman",
    "createDiffieHellmanGroup", "createECDH", "createSign", "createVerify",
    "getCiphers", "getDiffieHellman", "getHashes", "pbkdf2", "pbkdf2Sync", "privateDecrypt",
    "privateEncrypt", "publicDecrypt", "publicEncrypt",
  ]),
  constants: objectFrom("crypto", "constants"),
  createHash: (...args) => withCommonBuffer(polyfill("crypto").createHash(...args)),
  createHmac: (...args) => withCommonBuffer(polyfill("crypto").createHmac(...args)),
  getRandomValues: (array) => crypto.getRandomValues(array),
  pseudoRandomBytes: randomBytes,
  randomBytes,
  randomFill,
  randomFillSync,
  randomInt,
  randomUUID: () => crypto.randomUUID(),
  webcrypto: crypto,
};
