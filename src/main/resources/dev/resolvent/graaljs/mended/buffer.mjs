// node:buffer. The module of @jspm/core lacks `constants`, the web's classes and the encoding
// "base64url". Its "base64" already reads both alphabets, so only writing needs more than another name.
import buffer, { Buffer } from "resolvent:polyfill/buffer";

export * from "resolvent:polyfill/buffer";
export default buffer;

// The second is the default of the GraalJS option js.string-length-limit.
export const constants = { MAX_LENGTH: buffer.kMaxLength, MAX_STRING_LENGTH: 2 ** 30 - 25 };
export const { Blob, File, atob, btoa } = globalThis;
Object.assign(buffer, { Blob, File, atob, btoa, constants });

const isUrlSafe = (encoding) => typeof encoding === "string" && encoding.toLowerCase() === "base64url";

/** Makes a function take "base64url" for "base64" in any argument from `first` on. */
function acceptUrlSafe(owner, name, first) {
  const original = owner[name];
  owner[name] = function (...args) {
    for (let i = first; i < args.length; i++) {
      if (isUrlSafe(args[i])) args[i] = "base64";
    }
    return original.apply(this, args);
  };
}

acceptUrlSafe(Buffer, "isEncoding", 0);
acceptUrlSafe(Buffer, "from", 1);
acceptUrlSafe(Buffer, "byteLength", 1);
acceptUrlSafe(Buffer.prototype, "write", 1);

const { toString } = Buffer.prototype;
Buffer.prototype.toString = function (...args) {
  if (!isUrlSafe(args[0])) return toString.apply(this, args);
  const text = toString.call(this, "base64", args[1], args[2]);
  return text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
};
